-- Gives way soon after the fox lands on it, and grows back.
local Block = entity {
  properties = { solid = true, oneWay = true, holds = 0.6 },
}

function Block:update()
  if world.player.body.ground == self and not self.crumbling then self:start("crumble") end
end

function Block:crumble()
  self.crumbling = true
  sound:play("assets/sounds/crumble.ogg")
  wait(self:tween({ ["sprite.offsetY"] = 3 }, self.holds, "inBounce"))
  self.body.solid, self.body.oneWay, self.sprite.alpha, self.sprite.offsetY = false, false, 0, 0
  world.particles:burst(self.centerX, self.centerY, { color = "#cf9a5c", size = 3, radius = 6, gravity = 400 })
  wait(2)
  wait(self:tween({ ["sprite.alpha"] = 1 }, 0.3))
  self.body.solid, self.body.oneWay, self.crumbling = true, true, false
end

return Block
