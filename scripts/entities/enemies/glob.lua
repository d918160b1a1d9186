-- The Slime King's shot. It flies straight until it meets something.
local effects = require("effects")

local Glob = entity {
  properties = { angle = 0, speed = 70 },
}

function Glob:init()
  self.light.radius, self.light.color = 28, "#c060e0"
end

function Glob:update(dt)
  local angle, step = math.rad(self.angle), self.speed * dt
  if self:move(math.cos(angle) * step, math.sin(angle) * step) then self:struck() end
end

function Glob:touch(other)
  if other:is("hero") then
    other:hurt(self)
    self:struck()
  end
end

function Glob:struck()
  effects.scatter(self, "#a85cb8", 5)
  self:remove()
end

return Glob
