-- Fractional exponents, as in gamma and easing.
return function()
  local sum = 0
  for i = 1, 200000 do
    sum = sum + (i / 200000) ^ 2.2
  end
  return math.floor(sum)
end
