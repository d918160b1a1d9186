-- Numbers written with all their digits, as serialisers do.
return function()
  local length = 0
  for i = 1, 20000 do
    length = length + #("%.17g"):format(i / 7)
  end
  return length
end
