-- Coins are painted in a tile layer: each tile of this type comes alive.
local Coin = entity { extends = "pickup" }

function Coin:collect(hero)
  hero.coins = hero.coins + 1
  sound:play("assets/sounds/coin.wav")
end

return Coin
