-- Walks to and fro, and turns at a wall or a drop.
---@class entity.crab
local Crab = entity {
  properties = {
    speed = 30,
    way = { enum = { "right", "left" }, description = "Where it goes first" },
  },
}

function Crab:update(dt)
  local sign = self.way == "right" and 1 or -1
  local hit = self:move(sign * self.speed * dt, 0)
  if hit or not world:solidAt(self.centerX + sign * 6, self.body.bottom + 1) then
    self.way = sign > 0 and "left" or "right"
  end
end

function Crab:touch(other)
  if not other:is("player") then return end
  if other.body.vy > 0 then -- landed on
    other.body.vy = -220
    world.particles:burst(self.centerX, self.centerY, { color = "#e8564f" })
    self:remove()
  else
    other:hurt()
  end
end

return Crab
