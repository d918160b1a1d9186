-- Hours and days. It broadcasts "hour", "night" and "morning" to every map, awake or not.
local catalog = require("catalog")

local DAWN, CURFEW = 6, 26

local Clock = entity {
  properties = { secondsPerHour = 12 },
}

function Clock:init()
  local state = world.state
  self.time, state.hour, state.day, state.season, state.raining = DAWN, DAWN, 1, 1, false
end

function Clock:update(dt)
  if ui.talking or self.asleep then return end
  self:setTime(self.time + dt / self.secondsPerHour)
  if self.time >= CURFEW then self:start("sleep", true) end
end

function Clock:setTime(time)
  self.time = time
  if math.floor(time) ~= world.state.hour then
    world.state.hour = math.floor(time)
    world:broadcast("hour")
  end
end

--- The time as a clock shows it, to ten minutes.
function Clock:face()
  return ("%d:%d0"):format(world.state.hour % 24, math.floor(self.time % 1 * 6))
end

function Clock:sleep(late)
  local state = world.state
  self.asleep = true
  if late then wait(ui:say("You cannot keep your eyes open. Tomorrow will begin late.")) end
  world:system("director"):cutTo("farmhouse", "bedside")
  state.day, state.raining = state.day + 1, math.random(catalog.season().rainOneIn) == 1
  if state.done.feast and state.day % 7 == 0 then world:system("sky"):turnSeason() end
  for _, farmer in ipairs(world:system("coop"):farmers()) do
    farmer.health = state.hearts
  end
  self.asleep = false
  self:setTime(late and DAWN + 4 or DAWN)
  world:broadcast("night")
  world:broadcast("morning")
  saves:save("autosave", ui:text("{name}, day {day}", state))
  ui:toast("Day {day}. The game is saved.", state)
end

return Clock
