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
  world.camera:follow(self)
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
  self:halt()
  self:teleport(self.home.x, self.home.y)
end

function Player:hud(canvas)
  canvas:tile("gem", 2, 2)
  canvas:text(self.gems .. " / " .. self.gems + #world:all("gem"), 20, 4, { bold = true, shadow = "#2b2340" })
  if self.gems == 0 then
    local hint = ui:text("{key}: read", { key = input:label("action") })
    canvas:text(hint, 4, canvas.height - 14, { shadow = "#2b2340" })
  end
end

return Player
