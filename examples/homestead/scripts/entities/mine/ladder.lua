-- Leads to a floor of the mine. Depth 0 is daylight, and the lift at the entrance has none.
local Ladder = entity {
  properties = { depth = { type = "int", default = -1 } },
}

function Ladder:init()
  self.sprite.depth = -16
end

function Ladder:use(farmer)
  world:system("mine"):start("climb", farmer, self.depth)
end

return Ladder
