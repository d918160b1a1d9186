-- A cache with weak keys, most of which die young.
local cache = setmetatable({}, { __mode = "k" })

return function()
  local sum = 0
  for i = 1, 40000 do
    local key = { id = i }
    cache[key] = cache[key] or i
    sum = sum + cache[key]
  end
  return sum
end
