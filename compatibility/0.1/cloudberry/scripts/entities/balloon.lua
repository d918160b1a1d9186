-- The goal.
local Balloon = entity {}

function Balloon:touch(other)
  if other:is("fox") and not other.away then self:start("liftOff", other) end
end

function Balloon:liftOff(fox)
  fox:setAway(true)
  self.sprite:play("aboard")
  world.camera:follow(self)
  sound:stopMusic(0.5)
  sound:play("assets/sounds/win.ogg")
  wait(self:tween({ y = 8 }, 3, "inOutSine"))
  wait(ui:say("Just in time, and with {n} berries for the trip!", { values = { n = fox.berries } }))
  ui:win("Up and away!")
end

return Balloon
