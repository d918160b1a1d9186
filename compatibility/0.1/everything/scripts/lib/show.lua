-- Prints a line of values, with entities by their ids and tables by their sorted contents.
local function text(value)
  if type(value) ~= "table" then return tostring(value) end
  if value.remove then return "#" .. value.id end
  local parts = {}
  for key, item in pairs(value) do parts[#parts + 1] = key .. "=" .. text(item) end
  table.sort(parts)
  return "{" .. table.concat(parts, " ") .. "}"
end

return function(...)
  local parts = { world.tick }
  for i = 1, select("#", ...) do parts[i + 1] = text((select(i, ...))) end
  print(table.concat(parts, " "))
end
