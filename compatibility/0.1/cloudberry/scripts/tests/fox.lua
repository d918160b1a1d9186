--- Puts the fox on the ground of a cell, counted as in Tiled's status bar.
local function standAt(t, column, row)
  local fox = assert(world:first("fox"))
  fox:teleport(column * 16, row * 16)
  t:tick(2)
  return fox
end

test("holding jump goes higher than tapping it", function(t)
  local function height(ticks)
    local fox = standAt(t, 4, 12)
    t:hold("jump", ticks)
    t:waitUntil(function() return fox.body.vy >= 0 end)
    local top = fox.y
    t:waitUntil(function() return fox.body.grounded end)
    return fox.y - top
  end
  t:near(height(18), 46, 3)
  t:below(height(2), 24)
end)

test("it jumps up through a plank, and drops back down", function(t)
  local fox = standAt(t, 36, 12)
  t:hold("jump", 60)
  t:equal(fox.body.bottom, 11 * 16)
  t:press("down")
  t:hold("jump", 30)
  t:equal(fox.body.bottom, 13 * 16)
end)

test("it climbs the ladder to the top", function(t)
  local fox = standAt(t, 44, 12)
  t:hold("up", 120)
  t:near(fox.body.bottom, 7 * 16, 0.5)
end)

test("the raft carries it over the water", function(t)
  local fox = standAt(t, 60, 9)
  t:waitUntil(function() return fox.x > 66 * 16 end)
  t:equal(fox.lives, 5)
end)

test("landing on a snail squashes it", function(t)
  local fox, snail = assert(world:first("fox")), assert(world:first("snail"))
  fox:teleport(snail.x, snail.y - 24)
  t:waitUntil(function() return snail.removed end)
  t:equal(fox.lives, 5)
end)

test("water costs a life, and sends it back to the last flag", function(t)
  local fox = standAt(t, 46, 6)
  fox:teleport(31 * 16, 12 * 16)
  t:waitUntil(function() return fox.lives == 4 end)
  wait(1)
  t:equal(fox.x, 46 * 16)
end)

test("a cracked stone gives way, and grows back", { map = "assets/maps/peaks.tmx" }, function(t)
  local fox, block = standAt(t, 18, 19), assert(world:first("crumbling_block"))
  t:waitUntil(function() return fox.y > block.y end, 2)
  t:waitUntil(function() return block.body.solid end, 3)
end)

test("a snail at the flag does not take a second life", function(t)
  local fox, snail = standAt(t, 46, 6), assert(world:first("snail"))
  fox:hurt()
  t:waitUntil(function() return not fox.away end)
  snail:teleport(fox.x, fox.y)
  t:tick(10)
  t:equal(fox.lives, 4)
end)
