local effects = require("effects")

local Torch = entity {}

function Torch:init()
  self:every(0.4 + math.random() * 0.3, "crackle")
end

function Torch:crackle()
  effects.sparks(self.centerX, self.y + 3, 1)
end

function Torch:draw(canvas)
  local flicker = math.sin(world.time * 7 + self.id)
  for radius = 12, 32, 10 do
    canvas:circle(self.centerX, self.y + 6, radius + flicker, "#10ffb845")
  end
end

return Torch
