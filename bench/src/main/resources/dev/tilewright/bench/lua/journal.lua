-- Explored cells are noted under keys like "3,4" and written out as text: string keys, type and table.concat.
local function write(value, parts)
  if type(value) == "table" then
    parts[#parts + 1] = "{"
    for key, field in pairs(value) do
      parts[#parts + 1] = "[" .. (type(key) == "string" and '"' .. key .. '"' or key) .. "]="
      write(field, parts)
      parts[#parts + 1] = ","
    end
    parts[#parts + 1] = "}"
  else
    parts[#parts + 1] = tostring(value)
  end
  return parts
end

local function round()
  local sum = 0
  for walk = 1, 12 do
    local seen, x, y = {}, 0, 0
    for step = 1, 4000 do
      x, y = (x + step * walk) % 23, (y + step % 5) % 19
      local key = x .. "," .. y
      local note = seen[key] or { visits = 0, lit = step % 3 == 0, first = { step, walk } }
      note.visits, seen[key] = note.visits + 1, note
    end
    sum = sum + #table.concat(write(seen, {}))
  end
  return sum
end

return round
