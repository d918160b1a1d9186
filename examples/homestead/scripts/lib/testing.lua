-- Helpers for scripts/tests.
local testing = {}

--- Turns the pages of a story until it opens a screen.
function testing.readUntilScreen(t)
  while not ui.screen do
    t:tap("action")
    t:tick()
  end
end

--- Hears Odile out and gives a name. Returns the farmer.
function testing.arrive(t, name)
  testing.readUntilScreen(t)
  t:type((name or "Ann") .. "\n")
  t:readDialogue()
  return assert(world.player)
end

--- Stands just above a point, and presses the button with an item in hand.
function testing.useAt(t, x, y, item)
  local farmer = assert(world.player)
  farmer.held = item and farmer.bag:find(item) or farmer.held
  farmer:teleport(x - 8, y - 32)
  farmer:face(0, 1)
  t:tap("action")
  t:tick(20)
end

--- Talks to a villager, wherever she is, and returns the pages.
function testing.talk(t, name, choice)
  world:system("journal").villagers[name]:use(world.player)
  return t:readDialogue(choice)
end

function testing.sleep(t)
  wait(world:system("clock"):start("sleep"))
  t:tick()
end

return testing
