-- The player. Slopes, ladders, planks and rafts are the engine's work: this only sets the body's speed.
local Fox = entity {
  persistent = true,
  properties = {
    speed = 100,
    jumpSpeed = 295,
    lives = { type = "int", default = 5 },
  },
}

local GRIP = 900 -- how fast it gains and loses speed
local GRACE = 0.1 -- seconds by which a jump may come early or late

function Fox:init()
  self.berries, self.safeUntil = 0, 0
  self.groundedAt, self.askedAt = -1, -1
  self.body.gravity, self.body.maxFall = 900, 320
  self.body.nudge = 3 -- a jump slips round a corner that it misses by so many pixels
  self:setCheckpoint()
  ui:hud(self, "hint")
  world.camera:follow(self)
  world.camera.lag = 0.12
end

function Fox:arrive()
  self:setCheckpoint()
end

function Fox:setCheckpoint()
  self.checkpoint = { x = self.x, y = self.y }
end

function Fox:update(dt)
  if self.away then return end
  self:run(dt)
  self:climb()
  self:jump()
  self:animate()
  local fell = self.y > world.tiles.rows * world.tiles.tileHeight
  if fell or world.tiles:property(self.centerX, self.centerY, "deadly") then self:hurt() end
end

function Fox:run(dt)
  local change = input:axis("left", "right") * self.speed - self.body.vx
  self.body.vx = self.body.vx + math.max(-GRIP * dt, math.min(change, GRIP * dt))
end

function Fox:climb()
  local body, way = self.body, input:axis("up", "down")
  if body.onLadder and way ~= 0 then body.climbing = true end
  if body.climbing then body.vy = way * self.speed * 0.7 end
end

function Fox:jump()
  local body = self.body
  if body.grounded or body.climbing then self.groundedAt = world.time end
  if input:pressed("jump") then self.askedAt = world.time end
  if world.time - math.min(self.groundedAt, self.askedAt) < GRACE then
    self.askedAt = -1
    if input:down("down") then return body:drop() end
    self:launch(self.jumpSpeed)
    sound:play("assets/sounds/jump.wav")
  elseif input:released("jump") and body.vy < 0 then
    body.vy = body.vy / 2 -- a short press is a low jump
  end
end

function Fox:launch(speed)
  self.body.vy, self.body.climbing, self.groundedAt = -speed, false, -1
  world.particles:burst(self.centerX, self.body.bottom, { count = 6, angle = -90, spread = 180, speed = 30 })
end

function Fox:animate()
  local body, sprite = self.body, self.sprite
  if body.vx ~= 0 then sprite.flipX = body.vx < 0 end
  if body.climbing then
    sprite:play("climb")
  elseif body.grounded then
    sprite:play(body.vx == 0 and "idle" or "run")
  else
    sprite:play(body.vy < 0 and "jump" or "fall")
  end
  sprite.speed = body.climbing and body.vy == 0 and 0 or 1
  sprite.alpha = world.time < self.safeUntil and 0.6 or 1
end

--- Takes the fox out of play, or puts it back.
function Fox:setAway(away)
  self.away, self.sprite.visible = away, not away
  self.body.gravity = away and 0 or 900
  self:halt()
end

function Fox:hurt()
  if self.away then return end
  self.lives = self.lives - 1
  self:setAway(true)
  world.particles:burst(self.centerX, self.centerY, { count = 30, color = "#f27c4b", speed = 110, gravity = 200 })
  world.camera:shake(3, 0.3)
  sound:play("assets/sounds/hurt.wav")
  self:after(0.8, self.lives > 0 and "comeBack" or "giveUp")
end

function Fox:comeBack()
  self:teleport(self.checkpoint.x, self.checkpoint.y)
  self:setAway(false)
  self.safeUntil = world.time + 1.5 -- a snail may be passing the flag
end

function Fox:giveUp()
  sound:stopMusic()
  sound:play("assets/sounds/lose.ogg")
  ui:lose("The balloon left without you.")
end

function Fox:hud(canvas)
  for life = 1, self.lives do
    canvas:tile("life", life * 12 - 10, 2)
  end
  canvas:tile("berry", canvas.width - 36, 2)
  canvas:text(tostring(self.berries), canvas.width - 19, 4, { bold = true, shadow = "#221c35" })
end

function Fox:hint()
  return { "label", anchor = "bottom", y = -3, shadow = "#221c35", text = "{jump}: jump    {up}: climb, read",
    values = function() return { jump = input:label("jump"), up = input:label("up") } end,
    visible = function() return world.time < 8 and not ui.talking end }
end

return Fox
