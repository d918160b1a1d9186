-- Keeps the hours of a spreadsheet, from map to map, and talks from a Yarn file. Its name in Tiled says whose.
local catalog = require("catalog")

local SPEED, POINTS_PER_HEART = 50, 5

local Villager = entity { extends = "person" }

function Villager:init()
  self:dress(catalog.people[self.name].sheet)
  self.lastX, self.lastY, self.friendship = self.x, self.y, 0
  world:system("journal").villagers[self.name] = self
  self:on("hour", "keepHours")
  self:keepHours()
end

function Villager:keepHours()
  local due
  for _, row in ipairs(catalog.people[self.name].hours) do
    if row.hour <= world.state.hour and catalog.unlocked(row.after) then due = row end
  end
  self.where = due.where
  if due.place ~= self.place then self:start("visit", due.map, due.place) end
end

--- Also a command of stories, which wait until the walk is over.
function Villager:visit(map, place)
  self.place, self.arrived = place, false
  self.arrived = wait(self:walkTo("assets/maps/" .. map .. ".tmx", place, SPEED))
end

--- Faces the way that the walk has just taken it.
function Villager:update()
  local x, y = self.x - self.lastX, self.y - self.lastY
  local walking = x ~= 0 or y ~= 0
  if walking then self:face(x, y) end
  if walking or self.walking then self:pose(walking and "walk" or "stand") end
  self.lastX, self.lastY, self.walking = self.x, self.y, walking
end

function Villager:use(farmer)
  self:face(farmer.centerX - self.centerX, farmer.centerY - self.centerY)
  self:pose("stand")
  local firstToday = self.greeted ~= world.state.day
  self.greeted = world.state.day
  if firstToday then self:befriend(1) end
  world:system("director"):start("converse", self, farmer, firstToday)
end

function Villager:befriend(points)
  self.friendship = math.min(self.friendship + points, 5 * POINTS_PER_HEART)
  if points > 1 then world.particles:burst(self.centerX, self.y, { tile = "heart", count = 3, life = 1 }) end
end

--- For stories, as in `<<if hearts() >= 2 and isAt("counter")>>`.
function Villager:hearts() return math.floor(self.friendship / POINTS_PER_HEART) end

function Villager:isAt(place) return self.arrived and self.place == place end

function Villager:draw(canvas)
  if not ui.talking and world:system("journal"):hasNews(self.name) then
    canvas:tile("news", self.x, self.y - 13 + math.sin(world.time * 5))
  end
end

return Villager
