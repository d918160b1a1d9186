-- Walks to and fro between whatever is in its way.
---@class entity.crab
local Crab = entity {
  properties = {
    speed = 30,
    way = { enum = { "right", "down" }, description = "Where it goes first" },
  },
}

function Crab:update(dt)
  local step = self.speed * dt
  local hit = self:move(self.way == "right" and step or 0, self.way == "down" and step or 0)
  if hit then self.speed = -self.speed end
end

function Crab:touch(other)
  if other:is("player") then other:hurt() end
end

return Crab
