-- An event bus hands on any arguments: varargs, select, unpack and several results.
local unpack = table.unpack or unpack -- luacheck: read globals unpack

local function total(...)
  local sum = 0
  for i = 1, select("#", ...) do sum = sum + (select(i, ...)) end
  return sum
end

local function bounds(x, y, size) return x - size, y - size, x + size, y + size end

local function emit(bus, name, ...)
  for _, listener in ipairs(bus[name]) do listener(...) end
end

local function round()
  local score, queue = 0, {}
  local bus = {
    hit = { function(damage) score = score + damage end, function(...) score = score + total(...) end },
    moved = {
      function(x, y)
        local left, top, right, bottom = bounds(x, y, 8)
        score = score + (right - left) * (bottom - top) % 7
      end,
    },
    later = { function(...) queue[#queue + 1] = { ... } end },
  }
  for tick = 1, 30000 do
    emit(bus, "hit", tick % 9, 2, 3)
    emit(bus, "moved", tick, tick % 100)
    emit(bus, "later", "hit", 1, 2, 3, 4, tick % 3)
    if tick % 50 == 0 then
      for _, event in ipairs(queue) do emit(bus, unpack(event)) end
      queue = {}
    end
  end
  return score
end

return round
