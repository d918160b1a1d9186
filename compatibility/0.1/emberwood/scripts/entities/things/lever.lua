-- Opens the gate that its `gate` property points at: Tiled draws an arrow from one to the other.
local Lever = entity {
  properties = { gate = { type = "object", required = true }, solid = true },
}

function Lever:use()
  self.spent = true
  self.sprite:play("on")
  sound:play("assets/sounds/unlock.wav")
  self.gate:open()
end

return Lever
