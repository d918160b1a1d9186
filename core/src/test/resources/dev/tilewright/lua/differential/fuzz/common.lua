-- What every fuzzer starts with, after the locals SEED and ROUNDS. Each printed line holds a call and its outcome.
local state = SEED % 2147483646 + 1
local function random(count)
  state = state * 16807 % 2147483647
  return state % count + 1
end
local function choose(list) return list[random(#list)] end

local function join(list, most)
  local parts = {}
  for i = 1, random(most + 1) - 1 do parts[i] = choose(list) end
  return table.concat(parts)
end

local function show(...)
  local shown = {}
  for i = 1, select("#", ...) do
    local value = select(i, ...)
    local kind = type(value)
    shown[i] = kind == "string" and ("%q"):format(value):gsub("\n", "n")
      or kind == "number" and (value ~= value and "nan" or ("%a"):format(value))
      or kind == "boolean" and tostring(value) or kind
  end
  return table.concat(shown, ", ")
end

local function try(name, action, ...)
  print(name .. "(" .. show(...) .. ") -> " .. show(pcall(function(...) return action(...) end, ...)))
end

local function number()
  local sign = choose { 1, 1, -1 }
  return sign * choose {
    random(10) - 1, random(100000), random(2000) / 8, random(100000) / 1000, random(1e9) / random(1e9),
    10 ^ (random(23) - 1) - choose { 0, 0.5, 0.05, 1 }, 1 / 10 ^ random(22), math.ldexp(1, random(70)),
    math.ldexp(random(1e9) * 2 ^ 23 + random(2 ^ 23), random(140) - 120), math.ldexp(random(1e9), random(2100) - 1100),
    choose { 0, math.huge, 0.5, 2.5, 9.995, 999999.5, 2 ^ 63, 2 ^ 64, 5e-324 },
  }
end
