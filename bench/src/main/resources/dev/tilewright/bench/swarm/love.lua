-- The same swarm as one would write it for LÖVE: the walls in a table, a grid of beetles rebuilt each tick, and sprite
-- batches. It knows that walls are whole cells and that no beetle crosses one in a tick. swarm.lua holds the data.
-- luacheck: globals love
local swarm = require("swarm")
local floor, TILE, SIZE, CELL = math.floor, 16, 8, 16
local walls, side, beetles = swarm.walls, swarm.side, {}
local heads, order, time = {}, {}, 0
local batch, ground, frames

local function blocked(x, y)
  local left, right = floor(x / TILE), floor((x + SIZE - 1e-7) / TILE)
  local top, bottom = floor(y / TILE) * side + 1, floor((y + SIZE - 1e-7) / TILE) * side + 1
  return walls[top + left] or walls[top + right] or walls[bottom + left] or walls[bottom + right]
end

local function against(position, speed)
  return speed > 0 and floor((position + SIZE) / TILE) * TILE - SIZE or (floor(position / TILE) + 1) * TILE
end

local function move(b, dt)
  b.x = b.x + b.vx * dt
  if blocked(b.x, b.y) then
    b.x, b.vx = against(b.x, b.vx), -b.vx
    b.flip = b.vx < 0
  end
  b.y = b.y + b.vy * dt
  if blocked(b.x, b.y) then
    b.y, b.vy = against(b.y, b.vy), -b.vy
    b.flip = b.vx < 0
  end
end

local function touch(b, tick)
  local cell = floor(b.y / CELL) * side + floor(b.x / CELL)
  for row = cell - side, cell + side, side do
    for near = row - 1, row + 1 do
      local other = heads[near]
      while other do
        if other ~= b and math.abs(other.x - b.x) < SIZE and math.abs(other.y - b.y) < SIZE then
          if b.met[other] ~= tick - 1 then
            b.vx, b.vy, b.bumps = -b.vy, b.vx, b.bumps + 1
          end
          b.met[other] = tick
        end
        other = other.next
      end
    end
  end
end

local function update(dt, tick)
  time = time + dt
  for cell = 1, side * side do heads[cell] = false end
  for i = 1, #beetles do
    local b = beetles[i]
    move(b, dt)
    local cell = floor(b.y / CELL) * side + floor(b.x / CELL)
    b.next, heads[cell] = heads[cell], b
  end
  for i = 1, #beetles do touch(beetles[i], tick) end
end

-- An insertion sort, since the order hardly changes from frame to frame.
local function sortByFeet()
  for i = 2, #order do
    local b, j = order[i], i - 1
    while j > 0 and order[j].y > b.y do
      order[j + 1], j = order[j], j - 1
    end
    order[j + 1] = b
  end
end

-- A frame stands on the bottom of its beetle at its own size, as in Tilewright.
local function draw()
  sortByFeet()
  batch:clear()
  local frame = frames[floor(time * 8) % #frames + 1]
  for i = 1, #order do
    local b = order[i]
    batch:add(frame, b.x + SIZE / 2, b.y + SIZE, 0, b.flip and -1 or 1, 1, TILE / 2, TILE)
  end
  love.graphics.clear()
  love.graphics.origin()
  love.graphics.scale(swarm.zoom)
  love.graphics.draw(ground)
  love.graphics.draw(batch)
end

local function load()
  love.window.setMode(swarm.view, swarm.view, { vsync = 0 })
  local image = love.graphics.newImage("tiles.png")
  image:setFilter("nearest")
  local function quad(number) return love.graphics.newQuad(number * TILE, 0, TILE, TILE, image) end
  frames = { quad(1), quad(2), quad(3), quad(4) }
  batch, ground = love.graphics.newSpriteBatch(image, #swarm.beetles / 4, "stream"), love.graphics.newSpriteBatch(image)
  local wall = quad(0)
  for i = 1, side * side do
    if walls[i] then ground:add(wall, (i - 1) % side * TILE, floor((i - 1) / side) * TILE) end
  end
  for i = 1, #swarm.beetles / 4 do
    local all = swarm.beetles
    local x, y, vx, vy = all[4 * i - 3], all[4 * i - 2], all[4 * i - 1], all[4 * i]
    beetles[i] = { x = x, y = y, vx = vx, vy = vy, bumps = 0, met = {}, flip = false, next = false }
    order[i] = beetles[i]
  end
end

-- Prints the milliseconds of each frame's update, of submitting its drawing, and until that is finished.
function love.run()
  load()
  local now, ffi = love.timer.getTime, require("ffi")
  ffi.cdef("void glFinish(void);")
  local gl = ffi.load(({ Linux = "libGL.so.1", Windows = "opengl32" })[ffi.os] or "OpenGL.framework/OpenGL")
  for tick = 1, swarm.warmUps + swarm.frames do
    local start = now()
    update(1 / 60, tick)
    local updated = now()
    local drawn = updated
    if tick > swarm.warmUps - swarm.drawnWarmUps and not swarm.unseen then
      draw()
      drawn = now()
      gl.glFinish()
    end
    if tick > swarm.warmUps then
      print(("frame %f %f %f"):format((updated - start) * 1e3, (drawn - updated) * 1e3, (now() - updated) * 1e3))
    end
  end
  return function() return 0 end
end

-- LÖVE's own handler would wait for a key.
function love.errorhandler(message)
  print(message)
end
