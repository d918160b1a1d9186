local testing = require("testing")

local SHOP = { map = "assets/maps/shop.tmx" }

test("the elder gives the quest only to one who agrees", function(t)
  testing.use(t, world:first("elder"))
  t:readDialogue("Not yet")
  t:falsy(world.state.quest)
  testing.use(t, world:first("elder"))
  t:readDialogue("I will")
  t:truthy(world.state.quest)
end)

test("the road east has three coins, and leads to the forest", function(t)
  local hero = assert(world:first("hero"))
  hero:teleport(300, 172)
  t:press("right")
  t:waitUntil(function() return world.map == "assets/maps/forest.tmx" end)
  t:equal(hero.coins, 3)
end)

test("the shop's door leads in, and out again", function(t)
  local outside = assert(world:find("outside the shop"))
  world:first("hero"):teleport(outside.x - 8, outside.y - 8)
  t:hold("up", 60)
  t:equal(world.map, SHOP.map)
  t:press("down")
  t:waitUntil(function() return world.map == "assets/maps/village.tmx" end)
end)

test("stew costs ten coins and adds a heart", SHOP, function(t)
  local hero = assert(world:first("hero"))
  hero.coins = 12
  for _ = 1, 2 do -- the second time, the purse is too light
    testing.use(t, world:first("merchant"))
    t:readDialogue("Yes, please")
    t:equal({ hero.coins, hero.hearts, hero.health }, { 2, 5, 5 })
  end
end)

test("the beacon needs the ember", function(t)
  testing.use(t, world:first("beacon"))
  t:equal(t:readDialogue(), { "The beacon is cold." })
  world.state.ember = true
  testing.use(t, world:first("beacon"))
  t:waitUntil(function() return ui.ending == "won" end)
end)
