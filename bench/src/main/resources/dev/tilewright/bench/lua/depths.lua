-- Sprites are put in drawing order each frame, and distances are ranked: table.sort with and without an order.
local function inFront(a, b)
  if a.layer ~= b.layer then return a.layer < b.layer end
  return a.y < b.y
end

local function round()
  local sprites, sum = {}, 0
  for i = 1, 1000 do sprites[i] = { id = i, layer = i % 3, y = i * 7919 % 1009 } end
  for frame = 1, 15 do
    local distances = {}
    for i, sprite in ipairs(sprites) do
      sprite.y = (sprite.y * 31 + frame) % 1009
      distances[i] = math.abs(sprite.y - 500)
    end
    table.sort(sprites, inFront)
    table.sort(distances)
    sum = sum + sprites[frame].y + distances[frame * 50]
  end
  return sum
end

return round
