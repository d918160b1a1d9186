-- One swing of the sword. It tells whatever it touches that it was struck.
local Slash = entity {
  properties = { owner = { type = "object" } },
}

function Slash:init()
  local owner = self.owner
  local x, y = owner.facingX, owner.facingY
  self.width, self.height = 32, 32
  self:teleport(owner.centerX - 16 + x * 9, owner.centerY - 19 + y * 9)
  self.body:setBox(4 + x * 3, 6 + y * 3, 24, 24)
  self.sprite:sheet("assets/sprites/slash.png", 32, 32) -- a plain sheet, with no tileset
  self.sprite:animation("slash", { 0, 1, 2 }, 15)
  self.sprite.rotation = math.deg(math.atan2(y, x))
  self:after(self.sprite:playOnce("slash"), "remove")
  sound:play("assets/sounds/swing.wav", { pitch = 0.9 + math.random() * 0.2 })
end

function Slash:touch(other)
  if other.struck then other:struck(self.owner) end
end

return Slash
