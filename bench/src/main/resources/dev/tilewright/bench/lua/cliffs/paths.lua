-- String keys of 32 bytes and more.
local keys, sizes = {}, {}
for i = 1, 1000 do
  keys[i] = "assets/pictures/creatures/forest/walk_" .. i .. ".png"
  sizes[keys[i]] = i
end

return function()
  local sum = 0
  for _ = 1, 200 do
    for i = 1, #keys do sum = sum + sizes[keys[i]] end
  end
  return sum
end
