-- What an item does to the point that a farmer aims at. The column `tool` of its spreadsheet names the function.
local bag = require("bag")

local tools = {}

function tools.till(farmer, x, y)
  farmer:swing()
  local field = world:inRadius(x, y, 0.1, "field")[1]
  if field then field:till(x, y) end
end

function tools.sow(farmer, x, y, seeds)
  local plot = world:inRadius(x, y, 0.1, "plot")[1]
  if plot and not plot.seeds then
    plot:sow(seeds.id)
    bag.take(seeds.id, 1)
  end
end

function tools.water(farmer, x, y)
  farmer:swing()
  local reach = world.state.copperCan and 16 or 0.1
  for _, plot in ipairs(world:inRect(x - reach, y - reach, reach * 2, reach * 2, "plot")) do
    plot:setWet(true)
  end
  world.particles:burst(x, y - 6, { count = 20, radius = reach + 3, speed = 20, gravity = 160, color = "#8fd8ee" })
  sound:play("assets/sounds/water.wav")
end

--- The hitbox is placed as the farmer's picture is drawn, facing right, and flips with it.
function tools.strike(farmer)
  farmer:swing()
  farmer.body:setHitbox("pick", -3 + math.abs(farmer.facingX) * 12, 8 + farmer.facingY * 12, 22, 22)
  farmer:after(0.15, function() farmer.body:removeBox("pick") end)
  sound:play("assets/sounds/swing.wav", { pitch = 0.9 + math.random() * 0.2 })
end

return tools
