-- What snails and bees share: the fox may land on them, but must not run into them.
local Critter = entity {
  properties = { speed = 20 },
}

function Critter:touch(other)
  if not other:is("fox") or other.away then return end
  if other.body.vy > 0 and other.centerY < self.centerY then
    other:launch(230)
    world.particles:burst(self.centerX, self.centerY, { count = 16, color = "#f08fb3", gravity = 200 })
    sound:play("assets/sounds/stomp.wav")
    self:remove()
  elseif world.time >= other.safeUntil then
    other:hurt()
  end
end

return Critter
