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
local function each(lines)
  for line in lines:gmatch("[^\n]+") do
    local chunk, message = load((line:gsub("¶", "\n")), "=line", "t", setmetatable({}, { __index = _G }))
    print(line .. "  --> " .. (chunk and show(pcall(chunk)) or "syntax " .. show(message)))
  end
end
