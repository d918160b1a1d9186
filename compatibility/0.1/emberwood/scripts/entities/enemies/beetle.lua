-- Patrols a line drawn in Tiled: to and fro on a polyline, or round and round a polygon.
local Beetle = entity {
  extends = "enemy",
  properties = {
    path = { type = "object", required = true },
    mode = { enum = { "bounce", "loop" }, default = "bounce" },
    health = { type = "int", default = 3 },
    speed = 42,
    knockback = 0,
  },
}

function Beetle:init()
  self.lastX = self.x
  self:follow(self.path, self.speed, self.mode)
end

function Beetle:update(dt)
  Beetle.super.update(self, dt)
  if self.x ~= self.lastX then self.sprite.flipX = self.x < self.lastX end
  self.lastX = self.x
end

return Beetle
