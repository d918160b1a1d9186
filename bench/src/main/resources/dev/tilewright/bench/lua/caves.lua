-- A cave is grown by a cellular automaton and then flooded: nested arrays and small loops.
local WIDTH, HEIGHT = 120, 80

local function grid(cell)
  local rows = {}
  for y = 1, HEIGHT do
    local row = {}
    for x = 1, WIDTH do row[x] = cell(x, y) end
    rows[y] = row
  end
  return rows
end

local function wallsAround(cave, x, y)
  local walls = 0
  for dy = -1, 1 do
    local row = cave[y + dy]
    for dx = -1, 1 do walls = walls + (row and row[x + dx] or 1) end
  end
  return walls
end

local function flood(cave, x, y)
  local stack, size = { { x, y } }, 0
  while #stack > 0 do
    local cell = table.remove(stack)
    local cx, cy = cell[1], cell[2]
    if cave[cy] and cave[cy][cx] == 0 then
      cave[cy][cx], size = 2, size + 1
      table.insert(stack, { cx + 1, cy })
      table.insert(stack, { cx - 1, cy })
      table.insert(stack, { cx, cy + 1 })
      table.insert(stack, { cx, cy - 1 })
    end
  end
  return size
end

local function round()
  local seed, sum = 7, 0
  local cave = grid(function()
    seed = seed * 16807 % 2147483647
    return seed % 100 < 45 and 1 or 0
  end)
  for _ = 1, 8 do
    local old = cave
    cave = grid(function(x, y) return wallsAround(old, x, y) >= 5 and 1 or 0 end)
  end
  for y = 1, HEIGHT do
    for x = 1, WIDTH do sum = sum + flood(cave, x, y) * x end
  end
  return sum
end

return round
