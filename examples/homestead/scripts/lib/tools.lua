-- What an item does to the point that a farmer aims at. The column `tool` of its spreadsheet names the function.
local effects = require("effects")

local tools = {}

local function freePlot(x, y)
  local plot = world:inRadius(x, y, 0.1, "plot")[1]
  return plot and not plot.seeds and not plot.sprinkler and plot
end

function tools.till(farmer, x, y, hoe)
  farmer:swing()
  local field = world:inRadius(x, y, hoe.reach + 0.1, "field")[1]
  for dy = -hoe.reach, hoe.reach, 16 do
    for dx = -hoe.reach, hoe.reach, 16 do
      if field then field:till(x + dx, y + dy) end
    end
  end
  effects.play(field and "till" or "swing")
end

function tools.sow(farmer, x, y, seeds)
  local plot = freePlot(x, y)
  if not plot then return end
  plot:sow(seeds.id)
  farmer.bag:add(seeds.id, -1)
end

function tools.water(farmer, x, y, can)
  farmer:swing()
  local field = world:inRadius(x, y, can.reach + 0.1, "field")[1]
  if field then field:water(x, y, can.reach) end
  effects.play("water")
end

function tools.install(farmer, x, y, sprinkler)
  local plot = freePlot(x, y)
  if not plot then return end
  plot.sprinkler = world:spawn("sprinkler", { plot = plot, x = plot.x, y = plot.y, reach = sprinkler.reach })
  farmer.bag:add(sprinkler.id, -1)
end

--- The hitbox is placed as the farmer's picture is drawn, facing right, and flips with it.
function tools.strike(farmer)
  farmer:swing()
  farmer.body:setHitbox("tool", -3 + math.abs(farmer.facingX) * 12, 8 + farmer.facingY * 12, 22, 22)
  farmer:after(0.15, function() farmer.body:removeBox("tool") end)
  effects.play("swing")
end

function tools.cast(farmer)
  farmer:swing()
  for distance = 36, 12, -8 do
    local x, y = farmer.centerX + farmer.facingX * distance, farmer.centerY + farmer.facingY * distance
    local cell = world.tiles:cellAt(x, y)
    if world.tiles:terrain("ground", cell.column, cell.row) == "water" and world:solidAt(x, y) then
      farmer.float = world:spawn("float", { owner = farmer, x = x - 8, y = y - 8 })
      return
    end
  end
end

function tools.eat(farmer, _, _, food)
  if farmer.health >= world.state.hearts then return end
  farmer.bag:add(food.id, -1)
  farmer.health, farmer.working = math.min(farmer.health + food.heals, world.state.hearts), false
  sound:play("assets/sounds/heal.ogg")
end

return tools
