local Egg = entity { extends = "pickup" }

function Egg:init()
  self.width, self.height = 16, 16
  self.sprite:image("assets/sprites/egg.png")
end

function Egg:collect(hero)
  hero:heal(1)
end

return Egg
