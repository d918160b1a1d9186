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
  ui:win(ui:text("Up and away, with {n} berries for the trip!", { n = fox.berries }))
end

return Balloon
