-- Breaks under a pick, and leaves its ore.
local effects = require("effects")

local GLOW = { amethyst = "#c070e0", sunstone = "#ffd060" }

local Rock = entity {
  properties = {
    ore = { enum = { "stone", "copper", "amethyst", "sunstone" } },
    strength = { type = "int", default = 2 },
  },
}

function Rock:init()
  self.sprite:play(self.ore)
  self.body.solid, self.sprite.castsShadow = true, false
  self.body:setHurtbox("rock", 2, 4, 12, 11)
  if GLOW[self.ore] then self.light.radius, self.light.color = 44, GLOW[self.ore] end
end

function Rock:struck()
  self.strength = self.strength - 1
  effects.wobble(self)
  effects.scatter(self, "#a9abc2", 6)
  sound:play("assets/sounds/clink.wav", { pitch = 0.9 + math.random() * 0.3 })
  if self.strength > 0 then return end
  if self.ore ~= "stone" then effects.drop(self, self.ore) end
  self:remove()
end

return Rock
