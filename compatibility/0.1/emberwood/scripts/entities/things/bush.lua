-- In the way until it is cut down. Sometimes there is something inside.
local effects = require("effects")

local Bush = entity {
  properties = { solid = true, color = { type = "color", default = "#48954f" } },
}

function Bush:struck()
  effects.scatter(self, self.color, 16)
  sound:play("assets/sounds/poof.wav")
  local loot = ({ "coin", "coin", "coin", "heart" })[math.random(6)]
  if loot then world:spawn(loot, { x = self.x, y = self.y }) end
  self:remove()
end

return Bush
