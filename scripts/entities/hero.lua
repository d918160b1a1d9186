-- The player. One button does it all: it uses what is in reach, or else swings the sword.
local effects = require("effects")

local Hero = entity {
  persistent = true,
  properties = {
    speed = 80,
    hearts = { type = "int", default = 4 },
  },
}

function Hero:init()
  self.health, self.coins, self.keys = self.hearts, 0, 0
  self.facingX, self.facingY = 0, 1
  self.swingEnds, self.safeUntil = 0, 0
  self.light.radius, self.light.color = 88, "#d89c58"
  self.light.strength, self.light.shadows, self.light.flicker = 1.3, true, 0.1
  self.body.nudge = 4 -- he slips round a corner that he misses by so many pixels
  world.camera:follow(self)
  ui:hud(self, "hint")
end

function Hero:update(dt)
  if self.health == 0 then return end
  if world.time >= self.swingEnds then
    self:walk(input:axis("left", "right"), input:axis("up", "down"), dt)
    if input:pressed("action") then self:act() end
  end
  self.sprite.alpha = world.time < self.safeUntil and world.tick % 8 < 4 and 0.3 or 1
end

function Hero:walk(x, y, dt)
  local length = math.sqrt(x * x + y * y)
  if length == 0 then return self:pose("stand") end
  local step = self.speed * dt / math.max(length, 1) -- no faster on a diagonal
  self:move(x * step, y * step)
  if math.abs(x) >= math.abs(y) then
    self.facingX, self.facingY = x > 0 and 1 or -1, 0
  else
    self.facingX, self.facingY = 0, y > 0 and 1 or -1
  end
  self:pose("walk")
end

--- Plays "walk_up", "swing_side" and so on: the names of tiles in hero.tsx.
function Hero:pose(name)
  self.sprite:play(name .. (self.facingY < 0 and "_up" or self.facingY > 0 and "_down" or "_side"))
  self.sprite.flipX = self.facingX < 0
end

--- Anything with a `use` method can be used until it is `spent`, whether it is written in Lua or in Java.
function Hero:inReach()
  for _, other in ipairs(world:inRadius(self.centerX, self.centerY, 14)) do
    if other.use and not other.spent then return other end
  end
  return world:inRadius(self.centerX, self.centerY, 8, "sign")[1]
end

function Hero:act()
  local other = self:inReach()
  if not other then
    self.swingEnds = world.time + 0.2
    self:pose("swing")
    world:spawn("slash", { owner = self })
  elseif other.use then -- a sign is built in, and shows its text by itself
    other:use(self)
  end
end

function Hero:heal(hearts)
  if self.health == 0 then return end
  self.health = math.min(self.health + hearts, self.hearts)
  sound:play("assets/sounds/heal.ogg")
end

function Hero:hurt(by)
  if world.time < self.safeUntil or self.health == 0 then return end
  self.health = self.health - 1
  self.safeUntil = world.time + 1.2
  self.sprite:flash("#ff5050", 0.2)
  effects.knockBack(self, by, 180)
  world.camera:shake(2, 0.2)
  sound:play("assets/sounds/hurt.wav")
  if self.health == 0 then self:start("fall") end
end

function Hero:fall()
  self.sprite:play("fallen")
  sound:stopMusic(0.3)
  wait(0.5)
  sound:play("assets/sounds/lose.ogg")
  wait(1)
  ui:lose("The beacon stays dark.")
end

function Hero:draw(canvas)
  local other = not ui.talking and self:inReach()
  if other then canvas:tile("talk", other.centerX - 8, other.y - 15) end
end

function Hero:hud(canvas)
  local x = 2 + self.hearts * 12
  canvas:rectangle(2, 2, x + 32 + self.keys * 16, 15, "#b0221c35")
  for heart = 1, self.hearts do
    canvas:tile(heart <= self.health and "heart_full" or "heart_empty", heart * 12 - 9, 2)
  end
  canvas:tile("coin_icon", x + 3, 2)
  canvas:text(tostring(self.coins), x + 18, 5, { bold = true })
  for key = 1, self.keys do
    canvas:tile("key_icon", x + 17 + key * 16, 2)
  end
end

function Hero:hint()
  return { "label", anchor = "bottom", y = -3, shadow = "#221c35", text = "{key}: talk, open, swing your sword",
    values = function() return { key = input:label("action") } end,
    visible = function() return world.time < 8 and not ui.talking end }
end

return Hero
