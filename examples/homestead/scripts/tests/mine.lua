local bag = require("bag")
local testing = require("testing")

local function climb(t, depth)
  wait(world:system("mine"):start("climb", depth))
  t:tick(2)
end

test("every floor has a tunnel to its ladder, and is gone in the morning", function(t)
  local farmer = testing.arrive(t)
  for depth = 1, 12 do
    climb(t, depth)
    for _, rock in ipairs(world:all("rock")) do
      rock:remove()
    end
    local ladder = world:all("ladder")[2]
    t:truthy(world:route(farmer, ladder.centerX, ladder.centerY), "a route on floor " .. depth)
  end
  testing.sleep(t)
  t:falsy(world:hasMap("mine/1"))
end)

test("the pick strikes what is in front, and not what is behind", function(t)
  testing.arrive(t)
  local front = world:spawn("rock", { ore = "copper", x = 160, y = 192 })
  local behind = world:spawn("rock", { x = 160, y = 160 })
  testing.useAt(t, 168, 196, "pick")
  testing.useAt(t, 168, 196, "pick")
  t:equal({ front.removed, behind.strength, bag.count("copper") }, { true, 2, 1 })
end)

test("a slime finds the farmer, who wakes at home and poorer", function(t)
  testing.arrive(t)
  climb(t, 1)
  world:first("slime").sight = 400
  t:waitUntil(function() return ui.talking end, 60)
  t:readDialogue()
  t:waitUntil(function() return world.map == "assets/maps/farmhouse.tmx" end)
  t:equal({ world.state.gold, world.player.health }, { 40, 4 })
end)
