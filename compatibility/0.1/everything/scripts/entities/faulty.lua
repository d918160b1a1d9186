local Faulty = entity {}

function Faulty:init()
  assert(self.name ~= "stillborn", "no start")
  self.beats = 0
  self:after(0.5, "finish")
  world:spawn("coin")
end

function Faulty:update()
  self.beats = self.beats + 1
  assert(self.beats < 3, "no more")
end

function Faulty:finish() ui:lose() end

return Faulty
