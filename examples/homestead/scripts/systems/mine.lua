-- Digs each floor of the mine when somebody first climbs down to it, and forgets them all overnight.
local WIDTH, HEIGHT, SUNSTONE_DEPTH = 40, 28, 3

local function floorName(depth) return "mine/" .. depth end

--- A chain of chambers from west to east, each joined to the one before by a tunnel with a bend.
local function digChambers(tiles, count)
  local chambers = {}
  for index = 1, count do
    local x, y = 9 * index - 3, math.random(9, HEIGHT - 10)
    tiles:paint("ground", x - 3, y - 1, 7, 3, "floor")
    tiles:paint("ground", x - 2, y - 2, 5, 5, "floor")
    tiles:paint("ground", x - math.random(0, 3), y - math.random(0, 4), 3, 5, "floor")
    local last = chambers[index - 1]
    if last then
      tiles:paint("ground", last.x, last.y, x - last.x + 1, 1, "floor")
      tiles:paint("ground", x, math.min(y, last.y), 1, math.abs(y - last.y) + 1, "floor")
    end
    chambers[index] = { x = x, y = y }
  end
  return chambers
end

local function pickOre(depth)
  local luck = math.random(100)
  return luck <= 3 * depth and "amethyst" or luck <= 45 + depth and "copper" or "stone"
end

local function dig(depth)
  local floor = world:create(floorName(depth), { like = "assets/maps/mine.tmx", width = WIDTH, height = HEIGHT })
  floor.tiles:fill("ground", 0, 0, WIDTH, HEIGHT, "bedrock")
  local function place(type, chamber, dx, dy, values)
    values.x, values.y = (chamber.x + dx) * 16, (chamber.y + dy) * 16
    return floor:spawn(type, values)
  end

  local chambers = digChambers(floor.tiles, math.min(2 + math.floor(depth / 2), 4))
  local first, last = chambers[1], chambers[#chambers]
  place("arrival", first, 0.5, 0.5, { name = "landing" })
  place("ladder", first, -1, -1, { depth = 0 }).sprite:play("up")
  place("light", first, -0.5, -0.5, { radius = 70, color = "#a0c0ff" })
  place("ladder", last, 0, 0, { depth = depth + 1 })
  place("light", last, 0.5, 0.5, { radius = 36, color = "#ffa050", flicker = 0.3 })
  if depth == SUNSTONE_DEPTH then place("rock", last, 3, 0, { ore = "sunstone", strength = 4 }) end
  for index, chamber in ipairs(chambers) do
    for _, spot in ipairs { { -2, -2 }, { 2, -2 }, { -2, 2 }, { 2, 2 }, { -3, 1 }, { 1, 1 }, { 3, -1 } } do
      if math.random(3) > 1 then place("rock", chamber, spot[1], spot[2], { ore = pickOre(depth) }) end
    end
    for _ = 1, index > 1 and math.ceil(depth / 3) or 0 do
      place(math.random(8) < depth and "bat" or "slime", chamber, math.random(-1, 1), -1, {})
    end
  end
end

local Mine = entity {}

function Mine:init()
  self.deepest = 0
  self:on("morning", "shift")
end

function Mine:climb(depth)
  if self.climbing then return end
  self.climbing = true
  world.camera:fadeOut(0.25)
  wait(0.25)
  self.climbing = false
  if depth == 0 then return world:go("assets/maps/hills.tmx", "mine door") end
  if depth > self.deepest then
    self.deepest = depth
    dig(depth)
  end
  world:go(floorName(depth), "landing")
  world:emit("descended", depth)
  ui:toast("Floor {depth}", { depth = depth })
end

function Mine:shift()
  for depth = 1, self.deepest do
    world:forget(floorName(depth))
  end
  self.deepest = 0
end

return Mine
