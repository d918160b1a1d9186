-- A street lamp, lit from dusk.
local Lamp = entity {}

function Lamp:init()
  self.light.color, self.light.flicker, self.light.offsetY = "#c06818", 0.12, -6
  self:on("hour", "tend")
  self:tend()
end

function Lamp:tend()
  local lit = world.state.hour >= 18
  self.light.radius = lit and 68 or 0
  self.sprite:play(lit and "lamp_lit" or "lamp")
end

return Lamp
