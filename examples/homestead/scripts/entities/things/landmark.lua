-- Scenery that comes or goes with a quest, so that a designer plans the valley's changes in Tiled.
local catalog = require("catalog")

local Landmark = entity {
  properties = {
    since = { default = "", description = "The quest that brings it." },
    till = { default = "", description = "The quest that takes it away." },
  },
}

function Landmark:init()
  self.blocks = self.body.solid
  self:on("unveiled", "refresh")
  self:refresh()
end

function Landmark:refresh()
  local shown = catalog.unlocked(self.since) and not world.state.done[self.till]
  self.sprite.visible, self.body.solid, self.light.strength = shown, shown and self.blocks, shown and 1 or 0
end

return Landmark
