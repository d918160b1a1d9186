-- Hours and days. It broadcasts "hour" and "morning" to every map, awake or not.
local DAWN, CURFEW = 6, 26

local Clock = entity {
  properties = { secondsPerHour = 12 },
}

function Clock:init()
  world.state.day, world.state.raining = 1, false
  self.time, world.state.hour = DAWN, DAWN
end

function Clock:update(dt)
  if ui.talking or self.asleep then return end
  self:set(self.time + dt / self.secondsPerHour)
  if self.time >= CURFEW then self:start("collapse") end
end

function Clock:set(time)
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

function Clock:collapse()
  if self.asleep then return end
  self.asleep = true
  wait(ui:say("Everything goes dark. Somebody carries you home, and your purse is the lighter for it."))
  world.state.gold = math.floor(world.state.gold * 0.8)
  self:sleep()
end

function Clock:sleep()
  local state = world.state
  self.asleep = true
  world.camera:fadeOut(0.6)
  wait(0.7)
  state.day = state.day + 1
  state.raining = state.day == 2 or state.day > 3 and math.random(4) == 1
  for _, farmer in ipairs(world:all("farmer")) do
    farmer.health = state.hearts
  end
  world:go("assets/maps/farmhouse.tmx", "bedside")
  wait(0)
  self.time, state.hour, self.asleep = DAWN, DAWN, false
  world:broadcast("morning")
  world:broadcast("hour")
  world.camera:fadeIn(0.6)
  saves:save("autosave", ui:text("{name}, day {day}", state))
  ui:toast("Day {day}. The game is saved.", state)
end

return Clock
