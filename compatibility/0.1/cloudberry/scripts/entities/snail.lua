-- Crawls along, and turns at a wall or a drop.
local Snail = entity { extends = "critter" }

function Snail:init()
  self.direction = -1
  self.body.gravity = 900
end

function Snail:update()
  local body = self.body
  local wall = body.hit and (body.hit.left or body.hit.right)
  local drop = body.grounded and not world:solidAt(self.centerX + self.direction * 6, body.bottom, 1, 4)
  if wall or drop then self.direction = -self.direction end
  body.vx = self.direction * self.speed
  self.sprite.flipX = self.direction < 0
end

return Snail
