---@class entity.player
local Player = entity {
  persistent = true, -- it comes along through doors to other maps
  properties = {
    speed = 100, -- pixels a second
    jumpSpeed = 320,
    gravity = 900,
  },
}

local LATE_JUMP = 0.1 -- the seconds for which it may still jump after running off an edge

function Player:init()
  self.gems = 0
  self.home = { x = self.x, y = self.y }
  world.camera:follow(self)
  self.body.gravity = self.gravity
  self.jumpUntil = 0
end

function Player:update()
  local body, way = self.body, input:axis("left", "right")
  body.vx = way * self.speed
  if body.grounded then self.jumpUntil = world.time + LATE_JUMP end
  if input:pressed("jump") and world.time < self.jumpUntil then
    body.vy, self.jumpUntil = -self.jumpSpeed, 0
  elseif input:released("jump") and body.vy < 0 then
    body.vy = body.vy / 2 -- a short press is a low jump
  end

  if way ~= 0 then self.sprite.flipX = way < 0 end
  self.sprite:play(way ~= 0 and "walk" or "stand") -- tiles of actors.tsx, by their property "name"
  self.x = math.max(0, math.min(self.x, world.tiles.columns * world.tiles.tileWidth - self.width))
  if self.y > world.tiles.rows * world.tiles.tileHeight then self:hurt() end
end

function Player:arrive()
  self.home = { x = self.x, y = self.y }
end

--- Sends the player back to the start.
function Player:hurt()
  world.particles:burst(self.centerX, self.centerY, { color = "#ffd45e" })
  world.camera:shake(3, 0.3)
  self:halt()
  self:teleport(self.home.x, self.home.y)
end

function Player:hud(canvas)
  canvas:tile("gem", 2, 2)
  canvas:text(self.gems .. " / " .. self.gems + #world:all("gem"), 20, 4, { bold = true, shadow = "#2b2340" })
  if self.gems == 0 then
    local hint = ui:text("{jump}: jump    {up}: read", { jump = input:label("jump"), up = input:label("up") })
    canvas:text(hint, 4, canvas.height - 14, { shadow = "#2b2340" })
  end
end

return Player
