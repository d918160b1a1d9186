-- Helpers for scripts/tests.
local testing = {}

--- Puts the hero just below a thing, and returns the hero.
function testing.standBy(thing)
  local hero = assert(world:first("hero"))
  hero:teleport(thing.centerX - hero.width / 2, thing.body.bottom - 7)
  return hero
end

--- Goes to a thing and presses the button.
function testing.use(t, thing)
  testing.standBy(thing)
  t:tick(2)
  t:tap("action")
end

--- Leaves the hero in peace.
function testing.removeEnemies()
  for _, enemy in ipairs(world:all("enemy")) do
    enemy:remove()
  end
end

return testing
