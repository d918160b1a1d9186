-- Bodies find their neighbours in a spatial hash: sparse keys, sets of tables and pairs.
local function overlap(a, b) return math.abs(a.x - b.x) < 12 and math.abs(a.y - b.y) < 12 end

local function round()
  local bodies, touches = {}, 0
  for i = 1, 1000 do bodies[i] = { x = i * 37 % 640, y = i * 91 % 480, dx = i % 5 - 2, dy = i % 3 - 1 } end
  for _ = 1, 25 do
    local buckets = {}
    for _, body in ipairs(bodies) do
      body.x, body.y = (body.x + body.dx) % 640, (body.y + body.dy) % 480
      local key = math.floor(body.x / 32) * 4096 + math.floor(body.y / 32)
      buckets[key] = buckets[key] or {}
      buckets[key][body] = true
    end
    for _, bucket in pairs(buckets) do
      for a in pairs(bucket) do
        for b in pairs(bucket) do
          if a ~= b and overlap(a, b) then touches = touches + 1 end
        end
      end
    end
  end
  return touches
end

return round
