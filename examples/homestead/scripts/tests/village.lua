local catalog = require("catalog")
local testing = require("testing")

local function villager(map, name) return world:at("assets/maps/" .. map .. ".tmx"):find(name) end

test("villagers keep their hours across maps, and lamps come on", function(t)
  testing.arrive(t)
  t:waitUntil(function() return villager("shop", "Bram") and villager("hills", "Tess") end, 30)
  t:equal(world:first("lamp").light.radius, 0)
  world:system("clock"):setTime(22)
  t:above(world:first("lamp").light.radius, 0)
  t:waitUntil(function() return villager("hall", "Odile") and villager("lodge", "Tess") end, 40)
end)

test("Bram sells what the purse can pay for, and buys ore", function(t)
  local farmer = testing.arrive(t)
  farmer.bag:add("copper", 2)
  farmer:travel("shop", "inside")
  t:waitUntil(function() return world:find("Bram") and world:find("Bram"):isAt("counter") end)
  world:find("Bram"):use(farmer)
  testing.readUntilScreen(t)
  t:click("Six at a time")
  t:click("turnip_seeds")
  t:fails(function() t:click("turnip_seeds") end)
  t:click("Sell")
  t:click("goods:11")
  t:equal({ world.state.gold, farmer.bag:count("turnip_seeds"), farmer.bag:count("copper") }, { 30, 15, 0 })
end)

test("talk and presents make a friend, who has more to say", function(t)
  testing.arrive(t).bag:add("potato", 4)
  world.state.done.rod = true
  t:equal(testing.talk(t, "Finn"), { "Finn. I fish. That was the tour." })
  for _ = 1, 3 do
    testing.sleep(t)
    testing.talk(t, "Finn", "Potato")
  end
  t:truthy(testing.talk(t, "Finn")[1]:find("Forty years"))
end)

test("the mine and the lake are shut until their projects are done", function(t)
  local farmer = testing.arrive(t)
  farmer:travel("village", "road site")
  t:tick(10)
  t:falsy(world:route(farmer, 632, 440))
  farmer:travel("hills", "mine site")
  t:tick(10)
  farmer:teleport(464, -60)
  t:hold("up", 20)
  t:tap("action")
  t:equal(t:readDialogue(), { "The way is blocked. Tess would know what to do." })
end)

test("every quest can be handed in, and the year turns on after the feast", function(t)
  local bag, journal = testing.arrive(t).bag, world:system("journal")
  while journal:open()[1] do
    local open = journal:open()
    local quest = open[#open]
    for item, count in catalog.amounts(quest.needs) do
      bag:add(item.id, count - bag:count(item.id))
    end
    for _, other in ipairs(open) do
      journal.heard[other.id] = true
    end
    journal.villagers[quest.who].met = true
    testing.talk(t, quest.who, { quest.name, "Go home, there is more to grow" })
    t:truthy(world.state.done[quest.id], quest.id)
  end
  t:equal({ saves.profile.requests, saves.profile.lanterns, world.state.season, ui.ending }, { 13, 1, 4, nil })
  world.state.day = 6
  testing.sleep(t)
  t:equal({ world.state.season, bag:count("rod") }, { 1, 1 })
end)
