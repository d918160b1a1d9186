-- Inverse trigonometry, as in aiming.
return function()
  local atan2, sum = math.atan2 or math.atan, 0
  for i = 1, 100000 do
    sum = sum + atan2(i % 97 - 48, i % 89 - 44) + math.acos(i / 50001 - 1)
  end
  return math.floor(sum)
end
