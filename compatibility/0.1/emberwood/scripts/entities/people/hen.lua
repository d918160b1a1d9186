-- Potters about, and minds being hit.
local effects = require("effects")

local Hen = entity {}

function Hen:init()
  self:every(1 + math.random(), "wander")
end

function Hen:wander()
  self.body.vx, self.body.vy = math.random(-30, 30), math.random(-20, 20)
  self.sprite.flipX = self.body.vx < 0
  self:tween({ ["body.vx"] = 0, ["body.vy"] = 0 }, 0.7)
end

function Hen:struck(by)
  effects.scatter(self, "#fff8ec", 10)
  effects.knockBack(self, by, 220)
  sound:play("assets/sounds/hurt.wav", { pitch = 2 })
end

return Hen
