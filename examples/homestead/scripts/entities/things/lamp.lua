-- A street lamp, lit from dusk and in the rain.
local Lamp = entity {}

function Lamp:init()
  self.light.color, self.light.flicker, self.light.strength = "#ffc880", 0.12, 1.2
  self.light.offsetY = -8
  self:on("hour", "tend")
  self:tend()
end

function Lamp:tend()
  local lit = world.state.hour >= 18 or world.state.raining
  self.light.radius = lit and 68 or 0
  self.sprite:play(lit and "lamp_lit" or "lamp")
end

return Lamp
