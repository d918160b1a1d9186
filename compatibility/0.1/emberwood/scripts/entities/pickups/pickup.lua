-- Something that the hero collects by walking over it. A subtype says what it gives in `collect`.
local effects = require("effects")

local Pickup = entity {}

function Pickup:touch(other)
  if other:is("hero") then
    effects.scatter(self, "#ffe882", 8)
    self:collect(other)
    self:remove()
  end
end

return Pickup
