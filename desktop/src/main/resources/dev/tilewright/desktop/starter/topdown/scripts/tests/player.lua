-- Each test begins on the start map, in a game of its own. A second has 60 ticks.
test("the player walks", function(t)
  local player = assert(world:first("player"))
  local start = player.x
  t:hold("right", 30)
  t:near(player.x - start, player.speed / 2)
end)

test("a crab sends the player back to the start", function(t)
  local player = assert(world:first("player"))
  local start = player.x
  t:hold("right", 10)
  world:spawn("crab", { x = player.x, y = player.y, width = 16, height = 16 })
  t:tick(2)
  t:equal(player.x, start)
end)

test("taking every gem wins", function(t)
  local player, gems = assert(world:first("player")), world:all("gem")
  for _, crab in ipairs(world:all("crab")) do crab:remove() end
  for _, gem in ipairs(gems) do
    player:teleport(gem.x, gem.y)
    t:tick(2)
  end
  t:equal(player.gems, #gems)
  t:equal(ui.ending, "won")
end)
