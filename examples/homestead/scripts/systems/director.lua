-- Begins the game, and tells its stories. Its other methods are the commands and functions of the Yarn files.
local bag = require("bag")
local items = require("items")
local people = require("people")

local VILLAGE = "assets/maps/village.tmx"

local Director = entity {}

function Director:init()
  world.state.gold, world.state.hearts, world.state.bag = 50, 4, {}
  bag.add("hoe", 1)
  bag.add("can", 1)
  bag.add("pick", 1)
end

function Director:enter(map)
  if map == "assets/maps/farm.tmx" and not world.state.name then self:tell("assets/stories/welcome.yarn", "Welcome") end
end

function Director:tell(file, node, speaker)
  local portraits = {}
  for name, person in pairs(people) do
    portraits[name] = person.portrait
  end
  return ui:story(file, node, { entity = speaker or self, portraits = portraits })
end

function Director:askName()
  local name = wait(ui:prompt("What is your name?", { placeholder = "Robin", maxLength = 12, closable = false }))
  world.state.name = name:match("%S.*") or "Robin"
end

function Director:count(id) return bag.count(id) end

function Director:take(id, count) bag.take(id, count) end

function Director:give(id, count)
  bag.add(id, count)
  sound:play("assets/sounds/coin.wav")
  ui:toast(items[id].name)
end

function Director:trade()
  wait(ui:open(world:system("shop"), "screen"))
end

--- Cuts to the square at nightfall, with everybody there.
function Director:gather()
  world.camera:fadeOut(0.6)
  wait(0.7)
  world.state.raining = false
  world:system("clock"):set(math.max(world:system("clock").time, 21))
  local lantern, seats = assert(world:at(VILLAGE):first("lantern")), {}
  for seat = 8, 1, -1 do
    local side, row = seat % 2 * 2 - 1, math.ceil(seat / 2)
    table.insert(seats, { x = lantern.centerX - 8 + side * (20 + row * 16), y = lantern.centerY + 2 - row * 8 })
  end
  world:broadcast("feast", seats)
  world:go(VILLAGE, "feast")
  wait(0.1)
  for _, guest in ipairs(world:all("person")) do
    guest:face(lantern.centerX - guest.centerX, lantern.centerY - guest.centerY)
  end
  world.camera:fadeIn(0.6)
  wait(0.8)
end

function Director:kindle()
  world:first("lantern"):kindle()
  world:emit("kindled")
end

function Director:theEnd()
  sound:play("assets/sounds/win.ogg", { duck = true })
  ui:win("The lantern burns again.")
end

return Director
