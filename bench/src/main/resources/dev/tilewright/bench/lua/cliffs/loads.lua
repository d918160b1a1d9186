-- Many small chunks, as a console or a table of formulas makes them.
return function()
  local sum = 0
  for i = 1, 3000 do
    sum = sum + load("local level = ... return level * " .. i .. " + 3")(2)
  end
  return sum
end
