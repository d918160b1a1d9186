-- An item that lies about until a farmer is within range, and then hops up and flies into the bag.
local effects = require("effects")
local items = require("catalog").items

local Pickup = entity {
  properties = { item = "turnip", count = { type = "int", default = 1 }, range = 18 },
}

function Pickup:init()
  self.width, self.height = 16, 16
  self.sprite:sheet(items[self.item].image, 16, 16)
  self.sprite.frame = items[self.item].frame
  self.body:ignore("map", "resource", "landmark")
end

function Pickup:update(dt)
  local farmer = self:nearest("farmer", self.range)
  if not farmer then return end
  self.age, self.range = (self.age or 0) + dt, 90
  self.sprite.offsetY = -12 * math.sin(math.min(self.age * 8, math.pi))
  self:moveToward(farmer.centerX, farmer.centerY, self.age * 400 * dt)
  if self.age < 0.3 or self:distanceTo(farmer) > 6 then return end
  farmer.bag:add(self.item, self.count)
  effects.play("pick_up")
  self:remove()
end

return Pickup
