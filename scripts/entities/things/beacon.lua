-- Lighting it wins the game.
local effects = require("effects")

local Beacon = entity {
  properties = { solid = true },
}

function Beacon:use()
  if not world.state.ember then
    ui:say("The beacon is cold.")
  else
    self.spent = true
    self:start("blaze")
  end
end

function Beacon:blaze()
  self.sprite:play("lit")
  effects.sparks(self, 12, 60)
  world:ambientTo("#585090", 1.5)
  self.light.color, self.light.strength, self.light.flicker = "#ffb060", 1.6, 0.3
  self:tween({ ["light.radius"] = 150 }, 1)
  sound:play("assets/sounds/win.ogg")
  wait(2.5)
  ui:win("The beacon burns again. Emberwood is safe!")
end

return Beacon
