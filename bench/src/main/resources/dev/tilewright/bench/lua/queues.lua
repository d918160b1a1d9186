-- Light spreads over a floor and orders wait their turn: queues by two indices and by table.remove.
local SIDE = 64

local Queue = {}
Queue.__index = Queue
function Queue.new() return setmetatable({ first = 1, last = 0 }, Queue) end
function Queue:isEmpty() return self.first > self.last end

function Queue:push(item)
  self.last = self.last + 1
  self[self.last] = item
end

function Queue:pop()
  local item = self[self.first]
  self[self.first], self.first = nil, self.first + 1
  return item
end

local function spread(source)
  local queue, distances, sum = Queue.new(), { [source] = 0 }, 0
  local function reach(cell, distance)
    if cell >= 0 and cell < SIDE * SIDE and cell % 11 ~= 3 and not distances[cell] then
      distances[cell], sum = distance, sum + distance
      queue:push(cell)
    end
  end
  queue:push(source)
  while not queue:isEmpty() do
    local cell = queue:pop()
    local distance = distances[cell] + 1
    reach(cell - 1, distance)
    reach(cell + 1, distance)
    reach(cell - SIDE, distance)
    reach(cell + SIDE, distance)
  end
  return sum
end

local function round()
  local orders, sum = {}, 0
  for lamp = 1, 12 do sum = sum + spread(lamp * 330) end
  for tick = 1, 40000 do
    table.insert(orders, { due = tick + 20 + tick % 7, cost = tick % 13 })
    while orders[1].due <= tick do sum = sum + table.remove(orders, 1).cost end
  end
  return sum
end

return round
