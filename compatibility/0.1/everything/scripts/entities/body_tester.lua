local show = require("show")
local Tester = entity { properties = { part = "", path = { type = "object" } } }
local setUp = {}

function setUp:rider() self.body.gravity = 400 end

function setUp:ball()
  local body = self.body
  body.gravity, body.maxFall, body.bounce, body.vx, body.vy = 500, 150, 0.9, -30, -120
end

function setUp:hiker() self.body.gravity, self.body.step = 500, 3 end

function setUp:climber() self.body.gravity = 500 end

function setUp:dropper()
  self.body.gravity = 500
  self:after(0.5, "drop")
end

function setUp:pusher()
  self.body.group = "crew"
  self.body:ignore("fence", "map", "coin")
  self.body:reset("map")
  self.body:collide("seeker")
end

function setUp:patrol() self.walk = self:follow(self.path, 40, "loop") end

function setUp:hunter() self:chase(world:find("patrol"), 30) end

function setUp:rope()
  self.body.solid, self.body.oneWay, self.body.ladder = true, true, true
end

function Tester:init() setUp[self.part](self) end

function Tester:drop() show("drop", self.body:drop()) end

local function showHit(name, hit)
  if not hit then return end
  show(name, hit.left, hit.right, hit.up, hit.down, hit.x, hit.y, hit.distance, hit.normalX, hit.normalY)
  show(name, hit.entity, hit.tile and hit.tile.column)
end

function Tester:update()
  local body, hit = self.body, nil
  if self.part == "hiker" then
    body.vx = world.tick < 50 and 40 or -40
  elseif self.part == "climber" then
    body.climbing = true
    body.vy = body.climbing and -20 or body.vy
  elseif self.part == "pusher" then
    hit = world.tick < 30 and self:move(3, -1) or self:moveToward(116, 90, 3)
  elseif self.part == "rope" and world.tick > 20 then
    hit = self:move(world.tick < 30 and 1 or 0, 0)
  elseif self.part == "dropper" then
    body.vx = -50
  end
  if world.tick % 36 == 0 then
    show(self.name, body.vx, body.vy, body.grounded, body.ground, body.onLadder, body.climbing, body.group)
    show(self.name, body.left, body.top, body.right, body.bottom, self.centerX, self.centerY)
    showHit(self.name, hit or body.hit)
  end
end

return Tester
