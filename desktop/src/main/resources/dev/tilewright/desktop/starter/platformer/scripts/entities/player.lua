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
  self.jumpUntil = 0
  self.body.gravity = self.gravity
  self.body.nudge = 3 -- a jump slips round a corner that it misses by so many pixels
  world.camera:follow(self)
  ui:hud(self, "status")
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

--- The HUD, as widgets. A function among them is asked again whenever the game changes.
function Player:status()
  local function score() return self.gems .. " / " .. self.gems + #world:all("gem") end
  local function keys() return { jump = input:label("jump"), up = input:label("up") } end
  local function beginning() return self.gems == 0 and not ui.talking end
  return {
    shadow = "#2b2340",
    { "row", anchor = "top-left", x = 2, y = 2, { "picture", tile = "gem" }, { "label", text = score } },
    { "label", anchor = "bottom-left", x = 4, y = -2,
      text = "{jump}: jump    {up}: read", values = keys, visible = beginning },
  }
end

return Player
