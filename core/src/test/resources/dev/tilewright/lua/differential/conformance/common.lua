-- What every conformance script starts with.
local function show(...)
  local shown = {}
  for i = 1, select("#", ...) do
    local value = select(i, ...)
    local kind = type(value)
    shown[i] = kind == "string" and ("%q"):format(value):gsub("\n", "n")
      or value ~= value and "nan"
      or (kind == "number" or kind == "boolean") and tostring(value) or kind
  end
  return table.concat(shown, ", ")
end

-- Runs each line as a chunk of its own, and prints it with what it returns or raises. A "¶" stands for a line end.
-- It runs again until the eager tier has compiled it, and is printed again if that changes the outcome.
local function each(lines)
  for line in lines:gmatch("[^\n]+") do
    local globals, last = setmetatable({}, { __index = _G }), nil
    local chunk, message = load((line:gsub("¶", "\n")), "=line", "t", globals)
    for _ = 1, 3 do
      local outcome = chunk and show(pcall(chunk)) or "syntax " .. show(message)
      if outcome ~= last then print(line .. "  --> " .. outcome) end
      last = outcome
    end
  end
end
