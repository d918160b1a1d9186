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
  sound:play("assets/sounds/win.ogg")
  wait(2.5)
  ui:win("The beacon burns again. Emberwood is safe!")
end

return Beacon
