-- A rectangle in Tiled in which things turn up overnight: logs, stones, eggs, or whatever grows wild in the season.
local catalog = require("catalog")

local Wilds = entity {
  properties = {
    yields = { default = "", description = "A resource or an item. If empty, the season's." },
    count = { type = "int", default = 3 },
    since = { default = "", description = "The quest that it waits for." },
    regrows = true,
  },
}

function Wilds:init()
  self.grown = {}
  if self.regrows then self:on("morning", "grow") end
  self:grow()
end

function Wilds:grow()
  local id = self.yields ~= "" and self.yields or catalog.season().wild
  for index = 1, catalog.unlocked(self.since) and self.count or 0 do
    local x, y = self.x + math.random(0, self.width / 16 - 1) * 16, self.y + math.random(0, self.height / 16 - 1) * 16
    local last = self.grown[index]
    if last and last.item and last.item ~= id then last:remove() end -- out of season
    if (not last or last.removed) and not world:solidAt(x, y, 16, 16) then
      self.grown[index] = catalog.resources[id] and world:spawn("resource", { kind = id, x = x, y = y })
        or world:spawn("pickup", { item = id, x = x, y = y })
    end
  end
end

return Wilds
