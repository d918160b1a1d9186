-- Keeps the hours of a spreadsheet, from map to map, and talks from a Yarn file. Its name in Tiled says whose.
local people = require("people")

local Villager = entity {
  extends = "person",
  properties = { speed = 45 },
}

function Villager:init()
  self:dress(people[self.name].sheet)
  self.lastX, self.lastY = self.x, self.y
  self:on("hour", "keepHours")
  self:on("feast", "joinFeast")
  self:keepHours()
end

function Villager:keepHours()
  local due
  for _, row in ipairs(people[self.name].hours) do
    if row.hour <= world.state.hour then due = row end
  end
  if due and due.place ~= self.place then self:start("visit", due.map, due.place) end
end

--- Also a command of stories, which wait until the walk is over.
function Villager:visit(map, place)
  self.place, self.arrived = place, false
  self.arrived = wait(self:walkTo("assets/maps/" .. map .. ".tmx", place, self.speed))
end

--- Faces the way that the walk has just taken it.
function Villager:update()
  local x, y = self.x - self.lastX, self.y - self.lastY
  self.lastX, self.lastY = self.x, self.y
  if x ~= 0 or y ~= 0 then self:face(x, y) end
  self:pose((x ~= 0 or y ~= 0) and "walk" or "stand")
end

function Villager:use(farmer)
  self:face(farmer.centerX - self.centerX, farmer.centerY - self.centerY)
  self:pose("stand")
  world:system("director"):tell(people[self.name].story, self.name, self)
end

--- For stories: `<<if isAt("counter")>>`.
function Villager:isAt(place)
  return self.arrived and self.place == place
end

--- Takes the next free seat round the lantern.
function Villager:joinFeast(seats)
  local seat = table.remove(seats)
  if not seat then return end
  self:halt()
  self.place = nil
  self:transfer("assets/maps/village.tmx", seat.x, seat.y)
end

return Villager
