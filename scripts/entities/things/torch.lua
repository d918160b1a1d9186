-- Its light is in its tile's properties, in things.tsx.
local effects = require("effects")

local Torch = entity {}

function Torch:init()
  effects.sparks(self, 3, 2)
end

return Torch
