-- Runs about, bounces off walls and off other beetles, and shows which way it goes.
local Beetle = entity { properties = { vx = 0, vy = 0 } }

function Beetle:init()
  self.bumps = 0
  self.sprite:play("run")
end

function Beetle:update(dt)
  local hit = self:move(self.vx * dt, self.vy * dt)
  if hit then
    if hit.left or hit.right then self.vx = -self.vx end
    if hit.up or hit.down then self.vy = -self.vy end
    self.sprite.flipX = self.vx < 0
  end
end

function Beetle:touch()
  self.vx, self.vy = -self.vy, self.vx
  self.bumps = self.bumps + 1
end

return Beetle
