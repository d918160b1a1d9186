-- Helpers for scripts/tests.
local bag = require("bag")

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
  for slot = 1, bag.ROW do
    if item and bag.item(slot) and bag.item(slot).id == item then farmer.held = slot end
  end
  farmer:teleport(x - 8, y - 32)
  farmer:face(0, 1)
  t:tap("action")
  t:tick(30)
end

function testing.sleep(t)
  wait(world:system("clock"):start("sleep"))
  t:tick()
end

return testing
