local Merchant = entity {
  extends = "villager",
  properties = { price = { type = "int", default = 10 } },
}

function Merchant:talk(hero)
  local offer = "Pumpkin stew! Eat it and you gain a heart for good. Only {price} coins."
  if self:ask(offer, { "Yes, please", "No, thanks" }, { price = self.price }) ~= "Yes, please" then return end
  if hero.coins < self.price then
    return self:say("Your purse is too light, dear. Try the bushes.")
  end
  hero.coins = hero.coins - self.price
  hero.hearts = hero.hearts + 1
  hero:heal(hero.hearts)
  self:say("There. You look taller already.")
end

return Merchant
