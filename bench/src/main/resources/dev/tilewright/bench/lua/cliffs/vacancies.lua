-- Fields that are set to nil and back.
local guard = { target = 1, alarm = true, x = 0, y = 0, name = "guard" }

return function()
  local seen = 0
  for i = 1, 300000 do
    guard.target, guard.alarm = nil, nil
    if not guard.target then seen = seen + 1 end
    guard.target, guard.alarm = i, true
  end
  return seen
end
