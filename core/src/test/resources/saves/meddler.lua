-- Each tick it makes a few calls at random, and then prints all that it can see. A call may well be refused.
local Meddler = entity {}
local random = math.random
local MAPS = { "assets/start.tmx", "assets/cave.tmx", "made" }

local function any(list) return list[random(#list)] end
local function place() return random(100) end
local function cell() return random(0, 6) end
local function soon() return random(12) / 60 end
local function coin() return random(2) == 1 end
local function thing() return #world:all("thing") > 1 and any(world:all("thing")) or world:spawn("thing") end

-- To set out for a map that is forgotten in the same tick is an error.
local function mayTravel() return world.tick % 2 == 0 end

local CALLS = {
  spawn = function() world:spawn("thing", { x = place(), y = place(), width = 9, height = 9 }) end,
  remove = function(it) it:remove() end,
  persist = function(it) it.persistent = coin() end,
  teleport = function(it) it:teleport(place(), place()) end,
  throw = function(it) it.body.vx, it.body.vy, it.body.gravity = place() - 50, place() - 50, random(0, 1) * 300 end,
  solid = function(it) it.body.solid = coin() end,
  hitbox = function(it) it.body:setHitbox("blade", 0, 0, 40, 40) thing().body:setHurtbox("head", 0, 0, 30, 30) end,
  unbox = function(it) it.body:removeBox("blade") end,
  attach = function(it) it.body:attach(thing()) end,
  detach = function(it) it.body:detach() end,
  chase = function(it) it:chase(thing(), 90) end,
  walk = function(it) it:start(function() print("walked", wait(it:walkTo(place(), place(), 300))) end) end,
  tween = function(it) it:tween({ x = place() }, soon()).realtime = coin() end,
  timer = function(it) it:after(soon(), "note", thing().id) end,
  listen = function(it) it:on("bell", "note") end,
  ring = function() world:broadcast("bell", place()) end,
  slow = function(it) it.timeScale = random(4) / 3 end,
  speed = function() world.speed = random(2, 4) / 3 end,
  pause = function() world:pause("hit", 0.04) end,
  play = function(it) it.sprite:play("walk") end,
  onFrame = function(it) it.sprite:onFrame(function() print("frame", it.id) end) end,
  part = function(it) it.sprite:part("hat", "assets/tiles.png") end,
  flash = function(it) it.sprite:flash("#ff0000", soon()) end,
  light = function(it) it.light.radius = place() end,
  ambient = function() world:ambientTo("#203040", soon()) end,
  emit = function(it) it.emitter = world.particles:emit(it, { rate = 5 }) end,
  follow = function(it) world.camera:follow(it) end,
  split = function(it) world.camera:split(coin() and { it, thing() } or { it }) end,
  inset = function() world.state.inset = world.camera:inset(0, 0, 40, 30) end,
  voice = function(it) world.state.voice = sound:play("assets/beep.wav", { loop = coin(), from = it }) end,
  fade = function() world.state.voice:fade(0.5, soon()) end,
  music = function() sound:music("assets/beep.wav") end,
  hud = function() world.state.hud = ui:hud { values = world.state, { "label", text = function() end } } end,
  close = function() world.state.hud:close() end,
  story = function(it) it:start(function() print("told", wait(ui:story("assets/talk.yarn"))) end) end,
  tile = function() world.tiles:set("ground", cell(), cell(), random(2)) end,
  fill = function() world.tiles:fill("ground", cell(), cell(), 2, 2, random(2)) end,
  property = function() world.tiles:setProperty("ground", cell(), cell(), "solid", coin()) end,
  shapes = function() world.tiles:setShapes(2, { { height = random(15) } }) end,
  layer = function() world:layer("ground").solid = random(5) == 1 end,
  hide = function() world:layer("ground").visible = coin() end,
  create = function() world:create("made", { like = MAPS[1], width = 9, height = 9 }):spawn("thing") end,
  forget = function() if not mayTravel() then world:forget(any(MAPS)) end end,
  wake = function() world:at(any(MAPS)).awake = coin() end,
  transfer = function(it) if mayTravel() then it:transfer(any(MAPS), place(), place()) end end,
  go = function() if mayTravel() then world:go(any(MAPS)) end end,
}

local names = {}
for name in pairs(CALLS) do names[#names + 1] = name end

function Meddler:update()
  for _ = 1, 3 do
    local name = any(names)
    print(name, pcall(CALLS[name], thing()))
  end
  local voice = world.state.voice
  print(world.tick, world.map, world.time, world.camera.x, world:solidAt(place(), place()), #world:inRect(0, 0, 60, 60),
    voice and voice.playing, voice and voice.volume)
  for _, it in ipairs(world:all("thing")) do
    print(it.id, it.x, it.y, it.sprite.frame, it.body.grounded, it.body.hit and true, #it:touching())
  end
end

return Meddler
