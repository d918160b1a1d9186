-- Recursion 5,000 deep, as in a flood fill.
local function depth(n)
  if n == 0 then return 0 end
  return 1 + depth(n - 1)
end

return function()
  local sum = 0
  for _ = 1, 60 do sum = sum + depth(5000) end
  return sum
end
