-- Waits for a farmer to come near, and then finds its way round the rocks.
local effects = require("effects")

local Slime = entity {
  properties = {
    health = { type = "int", default = 2 },
    speed = 30,
    sight = 90,
  },
}

function Slime:init()
  self.body:setHurtbox("body", 2, 3, 12, 12)
  self:every(0.3, "look")
end

function Slime:look()
  local farmer = self:nearest("farmer", self.sight)
  if farmer and farmer ~= self.prey then
    self.prey = farmer
    self:chase(farmer, self.speed)
  end
end

function Slime:update()
  for _, farmer in ipairs(self:touching("farmer")) do
    farmer:hurt(self)
  end
end

function Slime:struck(by)
  self.health = self.health - 1
  self.sprite:flash("#ffffff", 0.15)
  effects.knockBack(self, by)
  sound:play(self.health > 0 and "assets/sounds/hit.wav" or "assets/sounds/poof.wav")
  if self.health > 0 then return end
  effects.scatter(self, "#a9d86b", 18)
  if math.random(3) == 1 then effects.drop(self, "copper") end
  self:remove()
end

return Slime
