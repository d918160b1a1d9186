-- A small light that drifts around where it was placed.
local Firefly = entity {}

function Firefly:init()
  self.homeX, self.homeY = self.x, self.y
  self.light.radius, self.light.color = 16, "#90b048"
  self.sprite.glow = true
end

function Firefly:update()
  local time = world.time + self.id * 7
  self.x = self.homeX + math.sin(time * 0.5) * 18 + math.sin(time * 1.7) * 4
  self.y = self.homeY + math.sin(time * 0.7) * 10
  self.light.strength = 0.55 + 0.4 * math.sin(time * 1.9)
end

function Firefly:draw(canvas)
  canvas:rectangle(self.x, self.y, 1, 1, "#f0ffa0")
end

return Firefly
