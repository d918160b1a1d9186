local floors = require("catalog").floors
local testing = require("testing")

local function climb(t, depth)
  wait(world:system("mine"):start("climb", world.player, depth))
  t:tick(2)
end

test("every floor has a way to what covers its ladder, and is gone in the morning", function(t)
  local farmer = testing.arrive(t)
  for depth in ipairs(floors) do
    climb(t, depth)
    local cover = assert(world:first("resource"))
    t:truthy(world:route(farmer, cover.centerX - 16, cover.centerY), "a route on floor " .. depth)
  end
  testing.sleep(t)
  t:falsy(world:hasMap("mine/1"))
end)

test("a pick strikes what is in front, if it is hard enough", function(t)
  local bag = testing.arrive(t).bag
  local front = world:spawn("resource", { kind = "iron", x = 160, y = 192 })
  local behind = world:spawn("resource", { x = 160, y = 160 })
  bag:add("pick", 1)
  testing.useAt(t, 168, 196, "pick")
  t:equal(front.strength, 6)
  bag:add("copper_pick", 1)
  for _ = 1, 3 do
    testing.useAt(t, 168, 196, "copper_pick")
  end
  t:equal({ front.removed, behind.strength, bag:count("iron"), bag:count("pick") }, { true, 2, 2, 0 })
end)

test("each monster gets at a farmer who stands still, who wakes at home and poorer", function(t)
  local farmer = testing.arrive(t)
  for kind in pairs(require("catalog").monsters) do
    climb(t, 1)
    for _, monster in ipairs(world:all("monster")) do
      monster:remove()
    end
    world.state.gold, farmer.health = 100, 1
    world:spawn("monster", { kind = kind, x = farmer.x + 24, y = farmer.y })
    t:waitUntil(function() return ui.talking end)
    t:readDialogue()
    t:equal({ world.map, world.state.gold }, { "assets/maps/farmhouse.tmx", 90 }, kind)
  end
end)
