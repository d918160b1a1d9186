-- Stands on a plot and waters those around it each morning. A blow takes it up again.
local effects = require("effects")

local Sprinkler = entity {
  properties = { plot = { type = "object" }, reach = 32 },
}

function Sprinkler:init()
  self.body:setHurtbox("body", 4, 4, 8, 8)
  self:on("morning", "spray")
  self:spray()
end

function Sprinkler:spray()
  self:nearest("field"):water(self.centerX, self.centerY, self.reach)
end

function Sprinkler:struck()
  self.plot.sprinkler = nil
  effects.drop(self, "sprinkler")
  self:remove()
end

return Sprinkler
