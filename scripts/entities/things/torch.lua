-- Its light is in its tile's properties, in things.tsx.
local effects = require("effects")

local Torch = entity {}

function Torch:init()
  self:every(0.4 + math.random() * 0.3, "crackle")
end

function Torch:crackle()
  effects.sparks(self.centerX, self.y + 3, 1)
end

return Torch
