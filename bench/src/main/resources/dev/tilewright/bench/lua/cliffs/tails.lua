-- A reader that cuts what it has read off the front of its text.
local text = ("word "):rep(6000)

return function()
  local rest, count = text, 0
  while #rest > 0 do
    rest, count = rest:sub(6), count + 1
  end
  return count
end
