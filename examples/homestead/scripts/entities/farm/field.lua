-- A rectangle in Tiled, within which the hoe works.
local Field = entity {}

function Field:till(x, y)
  x, y = x - x % 16, y - y % 16
  local inside = x >= self.x and y >= self.y and x < self.x + self.width and y < self.y + self.height
  if inside and not world:inRadius(x + 8, y + 8, 1, "plot")[1] and not world:solidAt(x + 8, y + 8) then
    world:spawn("plot", { x = x, y = y, width = 16, height = 16, cell = world.tiles:cellAt(x, y) })
  end
end

function Field:water(x, y, reach)
  for _, plot in ipairs(world:inRect(x - reach, y - reach, reach * 2 + 0.1, reach * 2 + 0.1, "plot")) do
    plot:setWet(true)
  end
  world.particles:burst(x, y, { count = 20 + reach, radius = reach + 3, speed = 20, gravity = 99, color = "#8fd8ee" })
end

return Field
