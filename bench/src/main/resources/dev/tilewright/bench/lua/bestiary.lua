-- Twelve classes, up to three deep and each with fields of its own, meet at the same call sites.
local function class(parent)
  local new = setmetatable({}, parent)
  new.__index, new.super = new, parent
  return new
end

local Actor = class()
function Actor:move(dx, dy) self.x, self.y = self.x + dx, self.y + dy end
function Actor:update(dt) self:move(self.speed * dt, 0) end

function Actor:hurt(damage)
  self.health = self.health - damage
  if self.health <= 0 then self.health, self.stunned = 20, 3 end
end

local kinds = {}
for i = 1, 12 do
  local Kind, trait = class(kinds[i - 4] or Actor), "trait" .. i
  Kind[trait], kinds[i] = i, Kind
  if i % 3 == 0 then
    function Kind:update(dt)
      Kind.super.update(self, dt)
      self:move(0, self[trait] * dt)
    end
  elseif i % 3 == 1 then
    function Kind:update(dt)
      self.timer = (self.timer or 0) + dt
      if self.timer > 0.5 then self.timer, self.speed = nil, -self.speed end
      self:move(dt * self.speed, dt)
    end
  end
end

local function round()
  local actors, sum = {}, 0
  for i = 1, 1500 do
    local actor = setmetatable({ ["mark" .. i % 7] = true }, kinds[i * 5 % 12 + 1])
    actor.x, actor.y, actor.speed, actor.health = i, 0, 16 + i % 8, 20
    actors[i] = actor
  end
  for tick = 1, 100 do
    for i, actor in ipairs(actors) do
      if actor.stunned then
        actor.stunned = actor.stunned > 1 and actor.stunned - 1 or nil
      else
        actor:update(1 / 64)
      end
      if (i + tick) % 5 == 0 then actor:hurt(3) end
    end
  end
  for _, actor in ipairs(actors) do sum = sum + actor.x + actor.y + actor.health end
  return math.floor(sum)
end

return round
