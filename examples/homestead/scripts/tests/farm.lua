local testing = require("testing")

local X, Y = 168, 200 -- the middle of a cell of the field

local function plant(t, ...)
  for _, item in ipairs { "hoe", "turnip_seeds", ... } do
    testing.useAt(t, X, Y, item)
  end
  return assert(world:first("plot"))
end

test("Odile asks the farmer's name, and uses it as it was typed", function(t)
  local farmer = testing.arrive(t, "[b]Jörg")
  t:equal({ world.state.name, farmer.bag:count("turnip_seeds") }, { "[b]Jörg", 9 })
end)

test("the hoe tills the field and nothing else, and soil joins", function(t)
  testing.arrive(t)
  testing.useAt(t, 168, 140, "hoe")
  t:falsy(world:first("plot"))
  testing.useAt(t, X, Y - 16, "hoe")
  local rim = world.tiles:at(X, Y, "soil").id
  testing.useAt(t, X + 16, Y, "hoe")
  t:truthy(world.tiles:at(X, Y, "soil").id ~= rim)
end)

test("the button, held while walking, works on each cell of a row", function(t)
  testing.arrive(t):teleport(X - 8, Y - 20)
  t:press("action")
  t:hold("right", 60)
  local plots = world:all("plot")
  t:above(#plots, 4)
  t:equal(plots[#plots].x - plots[1].x, 16 * (#plots - 1))
end)

test("a crop grows while the farmer is away, if it is watered, and goes into the bag", function(t)
  local farmer, plot = testing.arrive(t), plant(t)
  testing.sleep(t)
  t:equal({ plot.age, plot.wet }, { 0, world.state.raining })
  for _ = 1, 2 do
    plot.wet = true
    testing.sleep(t)
  end
  farmer:travel("farm", "gate")
  t:tick(2)
  testing.useAt(t, X, Y, "can")
  t:equal({ farmer.bag:count("turnip"), saves.profile.harvests }, { 1, 1 })
end)

test("a sprinkler waters each morning, and a blow takes it up", function(t)
  local bag, plot = testing.arrive(t).bag, plant(t)
  bag:add("sprinkler", 1)
  testing.useAt(t, X + 32, Y, "hoe")
  testing.useAt(t, X + 32, Y, "sprinkler")
  testing.sleep(t)
  testing.sleep(t)
  t:equal({ plot.ripe, bag:count("sprinkler") }, { true, 0 })
  world.player:travel("farm", "gate")
  t:tick(2)
  testing.useAt(t, X + 32, Y, "axe")
  t:equal(bag:count("sprinkler"), 1)
end)

test("a click tills the cell under the pointer", function(t)
  testing.arrive(t):teleport(X - 28, Y - 20)
  t:tick(2)
  t:point(world.camera:screenX(X, Y), world.camera:screenY(X, Y))
  t:tap("click")
  t:equal(world:first("plot").x, X - 8)
end)

test("the bed ends the day, and saves", function(t)
  testing.arrive(t):travel("farmhouse", "bedside")
  t:tick(2)
  world:first("bed"):use()
  t:click("Good night")
  t:waitUntil(function() return saves:find("autosave") end)
  t:equal(saves:find("autosave").label, "Ann, day 2")
end)

test("items are dragged about the bag", function(t)
  local slots = testing.arrive(t).bag.slots
  t:tap("bag")
  t:drag("bag:1", "bag:20")
  t:equal({ slots[1], slots[20].id }, { nil, "hoe" })
end)

test("a fish is caught by a pull at each bite, and lost by one between", function(t)
  local farmer = testing.arrive(t)
  farmer.bag:add("rod", 1)
  testing.useAt(t, 376, 158, "rod")
  t:tap("action")
  t:falsy(farmer.float)
  testing.useAt(t, 376, 158, "rod")
  while farmer.float do
    if farmer.float.biting then t:tap("action") end
    t:tick()
  end
  t:tick(30)
  t:equal(farmer.bag:count("minnow") + farmer.bag:count("perch"), 1)
end)

test("a second farmer has a bag of her own, goes through doors alone, and keeps her things", function(t)
  local first = testing.arrive(t)
  t:tap("2:join")
  local second = world:system("coop").partner
  t:equal({ second.bag:count("hoe"), second.bag:count("turnip_seeds"), world.camera.width < 384 }, { 1, 0, true })
  t:hold("2:up", 30)
  t:equal({ first.map, second.map }, { "assets/maps/farm.tmx", "assets/maps/farmhouse.tmx" })
  t:hold("2:down", 30)
  t:hold("up", 40)
  t:equal({ second.map, first.map }, { "assets/maps/farm.tmx", "assets/maps/farmhouse.tmx" })
  second:teleport(300, 122)
  t:hold("2:right", 60)
  t:equal(second.map, "assets/maps/village.tmx")
  second.bag:add("wood", 3)
  testing.sleep(t)
  t:equal(second.map, first.map)
  t:tap("2:join")
  t:tick()
  t:equal(world.camera.width, 384)
  t:tap("2:join")
  t:equal(world:system("coop").partner.bag:count("wood"), 3)
end)
