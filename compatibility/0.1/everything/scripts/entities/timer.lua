local show = require("show")
local Timer = entity { aliases = { "old_timer" } }

function Timer:init()
  self.beats = 0
  self.bell = self:after(1.5, "ring", "ding", { 1, 2 }, self)
  self.pulse = self:every(0.25, "beat", 2)
  self.slide = self:tween({ x = 220, ["sprite.alpha"] = 0.5 }, 2, "inOutBack")
  self:start("work", "shift")
  self:on("stepped", "ring")
  self:on("left", "ring")
  -- What is given a function ends before the first save, which could not keep it.
  local pulse = self:every(0.02, function() self.beats = self.beats + 100 end)
  local listener = self:on("shout", function(...) show("heard", ...) end)
  self:after(0.04, function() world:emit("shout", 1, "two") end)
  self:start(function()
    wait()
    wait(self:tween({ y = 114 }, 0.06))
    pulse:cancel()
    listener:cancel()
  end)
end

function Timer:beat(by) self.beats = self.beats + by end

function Timer:ring(...) show("ring", self.bell.done, self.pulse.done, ...) end

function Timer:work(name)
  while true do
    self.shifts = (self.shifts or 0) + 1
    show(name, self.shifts, math.random(100), math.random())
    wait(1.2)
  end
end

return Timer
