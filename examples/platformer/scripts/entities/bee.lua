-- Flies to and fro along a polyline drawn in Tiled.
local Bee = entity {
  extends = "critter",
  properties = { path = { type = "object", required = true }, speed = 35 },
}

function Bee:init()
  self:follow(self.path, self.speed, "bounce")
end

function Bee:update()
  self.sprite.flipX = world.player.x < self.x
end

return Bee
