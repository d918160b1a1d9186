local testing = require("testing")

test("a sunflower ripens in three days", function(t)
  testing.arrive(t).bag:add("sunflower_seeds", 1)
  testing.useAt(t, 168, 200, "hoe")
  testing.useAt(t, 168, 200, "sunflower_seeds")
  local plot = assert(world:first("plot"))
  for _ = 1, 3 do
    t:falsy(plot.ripe)
    plot.wet = true
    testing.sleep(t)
  end
  t:truthy(plot.ripe)
end)

test("Wren turns three sunflowers into honey", function(t)
  local bag = testing.arrive(t).bag
  bag:add("sunflower", 3)
  world:find("Wren"):use(world.player)
  testing.readUntilScreen(t)
  for _ = 1, 3 do
    t:click("Give a sunflower")
  end
  t:equal({ bag:count("sunflower"), bag:count("honey") }, { 0, 1 })
end)
