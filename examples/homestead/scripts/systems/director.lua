-- Begins the game, and tells its stories. Its other methods are the commands and functions of the Yarn files.
local catalog = require("catalog")
local effects = require("effects")

local Director = entity {}

local PORTRAITS = {}
for name, person in pairs(catalog.people) do
  PORTRAITS[name] = person.portrait
end

function Director:init()
  local state = world.state
  state.gold, state.hearts, state.speed, state.done, state.found = 60, 4, 95, {}, {}
end

function Director:enter()
  if self.farmer then return end
  self.farmer = world.player
  world.camera:follow(world.player)
  self:tell("assets/stories/welcome.yarn", "Welcome")
end

function Director:tell(file, node, speaker)
  return ui:story(file, node, { entity = speaker or self, portraits = PORTRAITS })
end

--- What a villager has to say: thanks for an errand or a gift, a request, or else her own story.
function Director:converse(villager, farmer, firstToday)
  local journal, story = world:system("journal"), catalog.people[villager.name].story
  local voice = { speaker = villager.name, portrait = PORTRAITS[villager.name] }
  self.farmer = farmer
  if not villager.met then
    villager.met = true
    return self:tell(story, villager.name, villager)
  end
  for _, quest in ipairs(journal:open(villager.name)) do
    if not journal:knows(quest) then
      journal.heard[quest.id] = true
      return ui:say(quest.text, voice)
    end
    local answer = farmer.bag:has(quest.needs) and wait(ui:ask("Is that for me?", { quest.name, "Not yet" }, voice))
    if answer == quest.name then
      farmer.bag:pay(quest.needs)
      world.state.done[quest.id] = true
      villager:befriend(quest.project and 2 or 4)
      world:emit("tally", quest.project and "projects" or "requests", 1)
      return self:tell(quest.file .. ".yarn", quest.id)
    end
  end
  local gift = firstToday and farmer.bag:lovedBy(villager.name)
  if gift and wait(ui:ask("Ooh, what have you got there?", { "Just passing", gift.name }, voice)) == gift.name then
    farmer.bag:add(gift.id, -1)
    villager:befriend(2)
    return self:tell(story, villager.name .. "Thanks", villager)
  end
  self:tell(story, villager.name, villager)
end

function Director:askName()
  local name = wait(ui:prompt("What is your name?", { placeholder = "Robin", maxLength = 12, closable = false }))
  world.state.name = name:match("%S.*") or "Robin"
end

function Director:done(quest) return world.state.done[quest] end

function Director:give(id, count)
  for _, farmer in ipairs(catalog.items[id].power and world:system("coop"):farmers() or { self.farmer }) do
    farmer.bag:add(id, count) -- each farmer gets a tool
  end
  effects.play("coin")
  ui:toast(id == "gold" and "{count} g" or catalog.items[id].name, { count = count })
end

function Director:trade(keeper)
  wait(ui:open(world:system("shop"), "screen", keeper, self.farmer.bag))
end

--- Fades out, and takes the farmers to a place.
function Director:cutTo(map, place)
  world.camera:fadeOut(0.4)
  wait(0.45)
  for _, farmer in ipairs(world:system("coop"):farmers()) do
    farmer:travel(map, place)
  end
  wait(0)
  world.camera:fadeIn(0.4)
end

--- Cuts to a place, with the whole village standing to either side.
function Director:gather(map, place)
  self:cutTo(map, place)
  local host, seat = assert(world.player), 1
  for _, villager in pairs(world:system("journal").villagers) do
    local side, row = 1 - seat % 2 * 2, math.ceil(seat / 2)
    villager:halt()
    villager:transfer(host.map, host.x + side * (6 + row * 14), host.y + 6 - row * 4)
    villager.place, seat = nil, seat + 1
  end
  wait(0.1)
  for _, guest in ipairs(world:all("person")) do
    guest:face(host.x - guest.x, guest:is("farmer") and -99 or 0)
    guest:pose("stand")
  end
  wait(0.4)
end

--- Shows what the last quest has changed, behind a flash of light.
function Director:unveil(newSeason)
  world.camera.fadeColor = "#fff8ec"
  world.camera:fadeOut(0.4)
  sound:play("assets/sounds/treasure.ogg", { duck = true })
  wait(0.5)
  if newSeason then world:system("sky"):turnSeason() end
  world:broadcast("unveiled")
  world.camera:fadeIn(0.6)
  wait(1)
  world.camera.fadeColor = "#000000"
end

function Director:kindle() world:first("lantern"):kindle() end

function Director:theEnd()
  sound:play("assets/sounds/win.ogg", { duck = true })
  ui:win("The lantern burns, and the year turns again.")
end

return Director
