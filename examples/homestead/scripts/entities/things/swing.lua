-- The tool in a farmer's hand, for the moment in which it is swung.
local Swing = entity {
  properties = { owner = { type = "object" } },
}

function Swing:init()
  local owner, sprite = self.owner, self.sprite
  local tool, side = owner.tool, owner.facingX < 0 and -1 or 1
  self.width, self.height = 16, 16
  self:teleport(owner.x + side * 8 - math.abs(owner.facingY) * 7, owner.y + 3 + owner.facingY * 2)
  self.body:attach(owner)
  sprite:sheet(tool.image, 16, 16)
  sprite.frame, sprite.depth = tool.frame, owner.facingY < 0 and 0 or 8
  local pours = tool.tool == "water"
  sprite.flipX = (side < 0) ~= pours -- the can is drawn with its spout to the left
  sprite.pivotX, sprite.pivotY = 0.5 - side * 0.35, 0.85
  local turn = (pours and 35 or 70) + owner.facingY * (pours and 20 or 65)
  sprite.rotation = side * (turn - (pours and 35 or 110))
  self:tween({ ["sprite.rotation"] = side * turn }, 0.2, "outBack")
  self:after(0.2, "remove")
end

return Swing
