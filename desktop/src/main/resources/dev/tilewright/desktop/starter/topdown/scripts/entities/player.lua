---@class entity.player
local Player = entity {
  persistent = true, -- it comes along through doors to other maps
  properties = {
    speed = 80, -- pixels a second
  },
}

function Player:init()
  self.gems = 0
  self.home = { x = self.x, y = self.y }
  self.body.nudge = 4 -- it slips round a corner that it misses by so many pixels
  world.camera:follow(self)
  ui:hud(self, "status")
end

function Player:update(dt)
  local x, y = input:axis("left", "right"), input:axis("up", "down")
  local step = self.speed * dt / math.max(1, math.sqrt(x * x + y * y)) -- no faster on a diagonal
  self:move(x * step, y * step)
  if x ~= 0 then self.sprite.flipX = x < 0 end
  self.sprite:play((x ~= 0 or y ~= 0) and "walk" or "stand") -- tiles of actors.tsx, by their property "name"
end

function Player:arrive()
  self.home = { x = self.x, y = self.y }
end

--- Sends the player back to the start.
function Player:hurt()
  world.particles:burst(self.centerX, self.centerY, { color = "#ffd45e" })
  world.camera:shake(3, 0.3)
  self:teleport(self.home.x, self.home.y)
end

--- The HUD, as widgets. A function among them is asked again whenever the game changes.
function Player:status()
  local function score() return self.gems .. " / " .. self.gems + #world:all("gem") end
  local function keys() return { key = input:label("action") } end
  local function atSign() return self:nearest("sign", 16) ~= nil and not ui.talking end
  return {
    shadow = "#2b2340",
    { "row", anchor = "top-left", x = 2, y = 2, { "picture", tile = "gem" }, { "label", text = score } },
    { "label", anchor = "bottom-left", x = 4, y = -2, text = "{key}: read", values = keys, visible = atSign },
  }
end

return Player
