-- A farmer's bag. Each slot is empty or holds all of one item, and the first row is the hotbar. Gold is shared.
local catalog = require("catalog")
local items = catalog.items

local Bag = { ROW = 10, SIZE = 60 }
Bag.__index = Bag

function Bag.new() return setmetatable({ slots = {} }, Bag) end

--- The slot of an item, or with no id the first empty one.
function Bag:find(id, from)
  for index = from or 1, Bag.SIZE do
    if (self.slots[index] and self.slots[index].id) == id then return index end
  end
end

function Bag:count(id)
  if id == "gold" then return world.state.gold end
  local stack = self.slots[self:find(id)]
  return stack and stack.count or 0
end

--- A negative count takes away. A better tool takes the slot of the last, and only what can be used goes to the hotbar.
function Bag:add(id, count)
  count = self:count(id) + count
  if id == "gold" then
    world.state.gold = count
  else
    world.state.found[id] = true
    local index = self:find(id) or self:find(items[id].replaces, items[id].tool and 1 or Bag.ROW + 1) or self:find()
    self.slots[index] = count > 0 and { id = id, count = count } or nil
  end
end

function Bag:has(price)
  for item, count in catalog.amounts(price) do
    if self:count(item.id) < count then return false end
  end
  return true
end

function Bag:pay(price)
  for item, count in catalog.amounts(price) do
    self:add(item.id, -count)
  end
end

function Bag:lovedBy(name)
  for _, stack in pairs(self.slots) do
    if items[stack.id].lovedBy == name then return items[stack.id] end
  end
end

--- Fills in a grid widget, so that it shows the slots.
function Bag:grid(grid)
  grid[1], grid.items, grid.columns, grid.frameWidth = "grid", self.slots, Bag.ROW, 16
  grid.image = function(stack) return items[stack.id].image end
  grid.frame = function(stack) return items[stack.id].frame end
  grid.text = function(stack) return items[stack.id].name end
  grid.count = function(stack) return stack.count > 1 and stack.count or nil end
  return grid
end

return Bag
