-- A rectangle in Tiled, within which the hoe works.
local Field = entity {}

function Field:till(x, y)
  local cell = world.tiles:cellAt(x, y)
  local middle = world.tiles:center(cell.column, cell.row)
  if not world:inRadius(middle.x, middle.y, 1, "plot")[1] and not world:solidAt(middle.x, middle.y) then
    world:spawn("plot", { x = middle.x - 8, y = middle.y - 8, width = 16, height = 16, cell = cell })
  end
end

return Field
