-- An item that hops out of something, and then flies to the nearest farmer.
local bag = require("bag")
local items = require("items")

local Pickup = entity {
  properties = { item = "turnip" },
}

function Pickup:init()
  self.sprite:sheet(items[self.item].image, 16, 16)
  self.sprite.frame = items[self.item].frame
  self.body:ignore("map", "rock")
  self:start("fly")
end

function Pickup:fly()
  wait(self:tween({ y = self.y - 12 }, 0.2, "outQuad"))
  local farmer = self:nearest("farmer")
  while farmer and self:distanceTo(farmer) > 4 do
    self:moveToward(farmer.centerX, farmer.centerY, 3)
    wait(0)
    farmer = self:nearest("farmer")
  end
  bag.add(self.item, 1)
  sound:play("assets/sounds/coin.wav", { volume = 0.5 })
  self:remove()
end

return Pickup
