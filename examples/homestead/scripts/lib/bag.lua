-- The bag that the farmers share. Each slot is empty, or holds all of one item. The first row is the hotbar.
local items = require("items")

local bag = { ROW = 8, SIZE = 24 }

local function find(id)
  for index = 1, bag.SIZE do
    local stack = world.state.bag[index]
    if (stack and stack.id) == id then return index, stack end
  end
end

function bag.count(id)
  local _, stack = find(id)
  return stack and stack.count or 0
end

function bag.add(id, count)
  local index = assert(find(id) or find(nil), "the bag has fewer slots than there are items")
  world.state.bag[index] = { id = id, count = bag.count(id) + count }
end

function bag.take(id, count)
  local index, stack = find(id)
  stack.count = stack.count - count
  if stack.count <= 0 then world.state.bag[index] = nil end
end

--- The item in a slot, if there is one.
function bag.item(index)
  local stack = world.state.bag[index]
  return stack and items[stack.id]
end

--- A grid widget of the slots, with the properties that are given.
function bag.grid(grid)
  grid[1], grid.items, grid.columns, grid.frameWidth = "grid", world.state.bag, bag.ROW, 16
  grid.image = function(stack) return items[stack.id].image end
  grid.frame = function(stack) return items[stack.id].frame end
  grid.text = function(stack) return items[stack.id].name end
  grid.count = function(stack) return stack.count > 1 and stack.count or nil end
  return grid
end

return bag
