-- Digs each floor as floors.csv says, when somebody first climbs down to it, and forgets them all overnight.
local FLOORS = require("catalog").floors

local COLUMNS, ROWS, SPACING, LIFT_EVERY = 5, 4, 9, 2
local STEPS = { { 1, 0 }, { -1, 0 }, { 0, 1 }, { 0, -1 } }
local ROCK_SPOTS = { { -2, -2 }, { 2, -2 }, { -2, 2 }, { 2, 2 }, { -3, 1 }, { 3, -1 }, { 1, 2 } }

local function pick(list) return list[math.random(#list)] end

local function words(cell)
  local list = {}
  for word in cell:gmatch("%S+") do table.insert(list, word) end
  return list
end

--- Chambers on a grid, each joined by a tunnel to an earlier one. So there are dead ends, and always a way.
local function digChambers(tiles, count)
  local chambers, taken = {}, {}
  while #chambers < count do
    local from, step = pick(#chambers > 0 and chambers or { { x = 23, y = 14 } }), pick(STEPS)
    local x, y = from.x + step[1] * SPACING, from.y + step[2] * SPACING
    if x > 0 and y > 0 and x < COLUMNS * SPACING and y < ROWS * SPACING and not taken[x + y * 100] then
      tiles:paint("ground", x - 3, y - 1, 7, 3, "floor")
      tiles:paint("ground", x - 2, y - 2, 5, 5, "floor")
      tiles:paint("ground", x - math.random(0, 3), y - math.random(1, 3), 4, 5, "floor")
      local across, down = math.abs(x - from.x) + 2, math.abs(y - from.y) + 2
      if chambers[1] then tiles:paint("ground", math.min(x, from.x), math.min(y, from.y), across, down, "floor") end
      taken[x + y * 100] = true
      table.insert(chambers, { x = x, y = y })
    end
  end
  return chambers
end

local function dig(name, depth)
  local plan, width, height = FLOORS[depth], COLUMNS * SPACING + 2, ROWS * SPACING + 2
  local floor = world:create(name, { like = "assets/maps/" .. plan.like .. ".tmx", width = width, height = height })
  floor.tiles:fill("ground", 0, 0, width, height, "bedrock")
  local function place(type, chamber, dx, dy, values)
    values.x, values.y = (chamber.x + dx) * 16, (chamber.y + dy) * 16
    return floor:spawn(type, values)
  end

  local chambers = digChambers(floor.tiles, plan.chambers)
  local first, last = chambers[1], chambers[#chambers]
  place("arrival", first, 0.5, 0.5, { name = "landing" })
  place("ladder", first, -1, -1.5, { depth = 0 }).sprite:play("up")
  place("light", first, -0.5, -0.5, { radius = 70, color = "#a0c0ff" })
  local prize = plan.prize and not world.state.found[plan.prize] and plan.prize
  place("resource", last, 0, 0, { kind = prize or "rubble", covers = FLOORS[depth + 1] and depth + 1 or 0 })
  if prize and plan.guard then place("monster", last, -0.5, -2, { kind = plan.guard }) end
  for index, chamber in ipairs(chambers) do
    for _, spot in ipairs(ROCK_SPOTS) do
      if math.random(2) == 1 then place("resource", chamber, spot[1], spot[2], { kind = pick(words(plan.rocks)) }) end
    end
    for _ = 1, index > 1 and math.random(plan.crowd) or 0 do
      place("monster", chamber, math.random(-1, 1), -1, { kind = pick(words(plan.monsters)) })
    end
  end
end

local Mine = entity {}

function Mine:init()
  world.state.deepest = 0
  self:on("night", function()
    for depth in ipairs(FLOORS) do
      if world:hasMap("mine/" .. depth) then world:forget("mine/" .. depth) end
    end
  end)
end

--- Asks for one of the floors that the lift has been let down to.
function Mine:askFloor()
  local stops = {}
  for depth = 1, math.max(1, world.state.deepest), LIFT_EVERY do
    table.insert(stops, 1, tostring(depth))
  end
  return #stops == 1 and 1 or tonumber(wait(ui:ask("Take the lift to which floor?", stops)))
end

function Mine:climb(farmer, depth)
  if depth == 0 then return farmer:travel("hills", "mine door") end
  if depth < 0 and not world.state.done.mine then return ui:say("The way is blocked. Tess would know what to do.") end
  if depth < 0 then depth = self:askFloor() end
  if not world:hasMap("mine/" .. depth) then dig("mine/" .. depth, depth) end
  world.state.deepest = math.max(world.state.deepest, depth)
  farmer:travel("mine/" .. depth, "landing")
  ui:toast("Floor {depth}", { depth = depth })
end

return Mine
