-- Leads to a floor of the mine. Depth 0 is daylight.
local Ladder = entity {
  properties = { depth = { type = "int", default = 1 } },
}

function Ladder:init()
  self.sprite.depth = -16
end

function Ladder:use()
  world:system("mine"):start("climb", self.depth)
end

return Ladder
