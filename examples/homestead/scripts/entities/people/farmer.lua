-- A player. One button does it all: it uses what is in front, or else the item in hand. Held down, it works on.
local Bag = require("bag")
local effects = require("effects")
local items = require("catalog").items
local tools = require("tools")

local REACH = 32

local Farmer = entity {
  extends = "person",
  properties = { player = { type = "int", default = 1 } },
}

function Farmer:init()
  self:dress("assets/people/farmer" .. self.player .. ".png")
  self.bag, self.held, self.health = Bag.new(), 1, world.state.hearts
  self.busyUntil, self.safeUntil, self.persistent = 0, 0, self.player == 1
  self.body:setHurtbox("body", 4, 12, 8, 11)
  self.body.nudge = 6 -- slips round corners and into doorways
  ui:hud(world:system("interface"), "hotbar", self)
end

--- The item in hand, if there is one.
function Farmer:item()
  local stack = self.bag.slots[self.held]
  return stack and items[stack.id]
end

function Farmer:update(dt)
  local keys = input:player(self.player)
  local pressed = keys:pressed("action") or keys:pressed("click")
  if self.float and pressed then return self.float:pull() end
  if self.float then return end
  self:choose(keys)
  self.working = (self.working or pressed) and (keys:down("action") or keys:down("click"))
  if world.time < self.busyUntil then return end
  if keys:down("click") then return self:followPointer(pressed, dt) end
  self:walk(keys:axis("left", "right"), keys:axis("up", "down"), dt)
  self:act(pressed, self:aim())
end

function Farmer:choose(keys)
  if keys:pressed("next") then self.held = self.held % Bag.ROW + 1 end
  if keys:pressed("previous") then self.held = (self.held - 2) % Bag.ROW + 1 end
  if keys:pressed("bag") then ui:open(world:system("interface"), "pages", self) end
end

function Farmer:walk(x, y, dt)
  local length = math.sqrt(x * x + y * y)
  if length == 0 then return self:pose("stand") end
  local step = world.state.speed * dt / math.max(length, 1) -- no faster on a diagonal
  self:move(x * step, y * step)
  self:face(x, y)
  self:pose("walk")
end

--- A click within reach works there. Further off it walks, and a click on a thing uses it on arrival.
function Farmer:followPointer(pressed, dt)
  local x, y = input.pointerX - self.centerX, input.pointerY - self.centerY
  local distance, thing = math.sqrt(x * x + y * y), self:usableAt(input.pointerX, input.pointerY + 6)
  if pressed then self.errand = thing end
  if distance > REACH then self.working = false end
  if self.errand and self:distanceTo(self.errand) < REACH then
    self.errand:use(self)
    self.errand, self.working = nil, false
  elseif self.working or distance < 4 then
    self:face(x, y)
    self:pose("stand")
    self:act(pressed, input.pointerX, input.pointerY)
  else
    self:walk(x, y, dt)
  end
end

--- The point just in front of the feet.
function Farmer:aim()
  return self.centerX + self.facingX * 12, self.centerY + self.facingY * 12
end

--- Anything with a `use` method can be used.
function Farmer:usableAt(x, y)
  for _, other in ipairs(world:inRadius(x, y, 11)) do
    if other.use then return other end
  end
end

function Farmer:act(pressed, x, y)
  local cell = math.floor(x / 16) + math.floor(y / 16) * 1000
  local resting = cell == self.lastCell and world.time < self.busyUntil + 0.2 -- time to step on to the next cell
  if not self.working or resting and not pressed then return end
  self.lastCell = cell
  local other, plot, item = pressed and self:usableAt(x, y), world:inRadius(x, y, 0.1, "plot")[1], self:item()
  if plot and plot.ripe then
    plot:harvest()
  elseif other then
    self.working = false
    other:use(self)
  elseif item and item.tool then
    tools[item.tool](self, x, y, item)
  end
end

function Farmer:swing()
  self.busyUntil, self.tool = world.time + 0.2, self:item()
  self:pose("swing")
  world:spawn("swing", { owner = self })
end

function Farmer:touch(other, own)
  if own == "tool" and other.struck then other:struck(self, self.tool) end
end

function Farmer:hurt(by)
  if world.time < self.safeUntil then return end
  self.health, self.safeUntil = self.health - by.damage, world.time + 1.2
  self.sprite:flash("#ff5050", 0.3)
  effects.knockBack(self, by)
  effects.play("hurt")
  input:player(self.player):rumble(0.6, 0.2)
  if self.health > 0 then return end
  self.health, world.state.gold = 1, math.floor(world.state.gold * 0.9)
  self:travel("farmhouse", "bedside")
  ui:say("Everything goes dark. Somebody carries you home, and your purse is the lighter for it.")
end

--- Goes to a named place. The map in play is the first farmer's, and the second goes alone.
function Farmer:travel(map, place)
  map = world:hasMap(map) and map or "assets/maps/" .. map .. ".tmx"
  if self.float then self.float:reel() end
  if self.persistent then return world:go(map, place) end
  local spot = assert(world:at(map):find(place))
  self:transfer(map, spot.x - 2, spot.y - 8)
end

--- Marks what the button would act on.
function Farmer:draw(canvas)
  if ui.talking then return end
  local x, y = self:aim()
  local other = self:usableAt(x, y)
  if other then
    canvas:tile("talk", other.centerX - 8, other.y - 13)
  elseif world:inRadius(x, y, 0.1, "field")[1] then
    canvas:rectangle(x - x % 16, y - y % 16, 16, 16, "#70fff8ec", 1)
  end
end

--- On a split screen, each farmer's hud is drawn in that farmer's half.
function Farmer:hud(canvas)
  for heart = 1, ui.talking and 0 or world.state.hearts do
    canvas:tile(heart <= self.health and "heart" or "no_heart", heart * 11 - 11, 0)
  end
end

return Farmer
