-- A player. One button does it all: it uses what is in front, or else the item in hand.
local bag = require("bag")
local effects = require("effects")
local tools = require("tools")

local REACH = 26

local Farmer = entity {
  extends = "person",
  persistent = true,
  properties = {
    player = { type = "int", default = 1 },
    speed = 90,
  },
}

function Farmer:init()
  self:dress("assets/people/farmer" .. self.player .. ".png")
  self.held, self.health = 1, world.state.hearts
  self.busyUntil, self.safeUntil = 0, 0
  self.body:setHurtbox("body", 4, 12, 8, 11)
  self.body.nudge = 5 -- slips round corners and into doorways
  if self.player == 1 then world.camera:follow(self) end
end

function Farmer:update(dt)
  local keys = input:player(self.player)
  if keys:pressed("next") then self.held = self.held % bag.ROW + 1 end
  if keys:pressed("previous") then self.held = (self.held - 2) % bag.ROW + 1 end
  self:trimLamp()
  if world.time < self.busyUntil then return end
  if keys:down("click") then return self:followPointer(dt) end
  self:walk(keys:axis("left", "right"), keys:axis("up", "down"), dt)
  if keys:pressed("action") then self:act(self:aim()) end
end

function Farmer:trimLamp()
  local underground = world.properties.underground or false
  self.light.radius = underground and 120 or world.state.hour >= 19 and 84 or 0
  self.light.color, self.light.shadows = underground and "#d8b080" or "#a87030", underground
end

function Farmer:walk(x, y, dt)
  local length = math.sqrt(x * x + y * y)
  if length == 0 then return self:pose("stand") end
  local step = self.speed * dt / math.max(length, 1) -- no faster on a diagonal
  self:move(x * step, y * step)
  self:face(x, y)
  self:pose("walk")
end

--- A click within reach acts there. Held further off, the button walks.
function Farmer:followPointer(dt)
  local x, y = input.pointerX - self.centerX, input.pointerY - self.centerY
  local distance = math.sqrt(x * x + y * y)
  if distance < REACH and input:pressed("click") then
    self:face(x, y)
    self:act(input.pointerX, input.pointerY)
  elseif distance < 4 or distance < REACH and not self.sprite.playing:match("walk") then
    self:pose("stand")
  else
    self:walk(x, y, dt)
  end
end

--- The point just in front of the feet.
function Farmer:aim()
  return self.centerX + self.facingX * 12, self.centerY + self.facingY * 12
end

--- Anything with a `use` method can be used. A plot has one only while its crop is ripe.
function Farmer:usableAt(x, y)
  for _, other in ipairs(world:inRadius(x, y, 10)) do
    if other.use and not other:is("plot") then return other end
  end
  local plot = world:inRadius(x, y, 0.1, "plot")[1]
  return plot and plot.use and plot
end

function Farmer:act(x, y)
  local other, item = self:usableAt(x, y), bag.item(self.held)
  if other then
    other:use(self)
  elseif item and item.tool then
    tools[item.tool](self, x, y, item)
  elseif item and item.heals and self.health < world.state.hearts then
    bag.take(item.id, 1)
    self.health = math.min(self.health + item.heals, world.state.hearts)
    sound:play("assets/sounds/heal.ogg")
  end
end

function Farmer:swing()
  self.busyUntil = world.time + 0.22
  self:pose("swing")
  world:spawn("swing", { owner = self })
end

function Farmer:touch(other, own)
  if own == "pick" and other.struck then other:struck(self) end
end

function Farmer:hurt(by)
  if world.time < self.safeUntil or self.health == 0 then return end
  self.health, self.safeUntil = self.health - 1, world.time + 1.2
  self.sprite:flash("#ff5050", 0.3)
  effects.knockBack(self, by)
  input:player(self.player):rumble(0.6, 0.2)
  sound:play("assets/sounds/hurt.wav")
  if self.health == 0 then world:system("clock"):start("collapse") end
end

--- Marks what the button would act on.
function Farmer:draw(canvas)
  if ui.talking then return end
  local x, y = self:aim()
  local other = self:usableAt(x, y)
  if other and not other:is("plot") then
    canvas:tile("talk", other.centerX - 8, other.y - 13)
  elseif world:inRadius(x, y, 0.1, "field")[1] then
    canvas:rectangle(x - x % 16, y - y % 16, 16, 16, "#70fff8ec", 1)
  end
end

--- On a split screen, each farmer's hud is drawn in that farmer's half.
function Farmer:hud(canvas)
  for heart = 1, world.state.hearts do
    canvas:tile(heart <= self.health and "heart" or "no_heart", heart * 12 - 10, 2)
  end
  local item = bag.item(self.held)
  if item and self.player > 1 then canvas:frame(item.image, 16, 16, item.frame, 3, 17) end
end

return Farmer
