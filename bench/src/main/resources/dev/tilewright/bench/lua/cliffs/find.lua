-- Plain find in a long text, for a word whose first letter is rare and for one whose first letter is common.
local text = ("the fox went over the hill and down to the river. "):rep(4000) .. "Zebra tracks"

return function()
  local sum = 0
  for from = 1, 400 do
    sum = sum + text:find("Zebra", from, true)
  end
  return sum + text:find("tracks", 1, true)
end
