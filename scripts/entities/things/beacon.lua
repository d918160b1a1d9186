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
    self:every(0.05, "crackle")
    self:start("blaze")
  end
end

function Beacon:crackle()
  effects.sparks(self.centerX, self.y + 12, 3)
end

function Beacon:blaze()
  self.sprite:play("lit")
  world:ambientTo("#585090", 1.5)
  self.light.color, self.light.strength, self.light.flicker = "#ffb060", 1.6, 0.3
  self:tween({ ["light.radius"] = 150 }, 1)
  sound:play("assets/sounds/win.ogg")
  wait(2.5)
  ui:win("The beacon burns again. Emberwood is safe!")
end

return Beacon
