-- What every generated program starts with. `note` folds values into a hash and prints some of them.
local verbose = false
local hash, notes = 0, 0

local function show(value, depth)
  local kind = type(value)
  if kind == "number" then return value ~= value and "nan" or ("%.17g"):format(value) end
  if kind == "string" then return ("%q"):format(value) end
  if kind ~= "table" then return kind == "boolean" and tostring(value) or kind end
  if depth == 0 then return "{...}" end
  local fields = {}
  for key, field in next, value do fields[#fields + 1] = show(key, 0) .. "=" .. show(field, depth - 1) end
  table.sort(fields)
  return "{" .. table.concat(fields, " ") .. "}"
end

local function digest(value)
  if type(value) == "number" and value - value == 0 then
    local fraction, exponent = math.frexp(value)
    return math.fmod(math.abs(fraction) * 2 ^ 53, 999983) + exponent + (1 / value < 0 and 2000 or 4000)
  end
  local text = type(value) == "string" and value or show(value, 0)
  return #text + (text:byte(1) or 0) * 3 + (text:byte(-1) or 0) * 7
end

local function note(...)
  notes = notes + 1
  for i = 1, select("#", ...) do hash = (hash * 31 + digest((select(i, ...)))) % 16777213 end
  if verbose or notes < 200 or notes % 101 == 0 then
    local shown = {}
    for i = 1, select("#", ...) do shown[i] = show(select(i, ...), 2) end
    print(notes, hash, table.concat(shown, ", "))
  end
  return ...
end

-- Yields where that is possible, so that any expression can be suspended halfway.
local function pause(...)
  if not select(2, coroutine.running()) then coroutine.yield(...) end
  return ...
end

local function drive(body)
  local task = coroutine.create(body)
  repeat note(coroutine.resume(task)) until coroutine.status(task) == "dead"
end

local function tame(number) return number - number == 0 and number % 1000 or 7 end
local function place(number, count) return math.floor(tame(number)) % count + 1 end
local function pick(number, ...) return (select(place(number, select("#", ...)), ...)) end
local function count(...) return select("#", ...) end
local function pass(...) return ... end

local Vector = {}
Vector.__index = Vector
local function vector(x, y) return setmetatable({ x = x, y = y }, Vector) end
local function along(value) return type(value) == "table" and value.x or value end
function Vector.__add(a, b) return vector(a.x + b.x, a.y + b.y) end
function Vector.__sub(a, b) return vector(pause(a.x) - b.x, a.y - b.y) end
function Vector.__mul(a, b) return vector(along(a) * along(b), 1) end
function Vector.__div(a, b) return vector(along(a) / along(b), 2) end
function Vector.__mod(a, b) return vector(along(a) % along(b), 3) end
function Vector.__pow(a, b) return vector(along(b), along(a)) end
function Vector.__unm(a) return vector(-a.x, -a.y) end
function Vector.__eq(a, b) return a.x == b.x and pause(1) end
function Vector.__lt(a, b) return pause(along(a)) < along(b) end
function Vector.__len(a) return pause(a.y) end
function Vector.__concat(a, b) return pause(type(a)) .. type(b) end
function Vector.__call(a, b, ...) return a.x + b, ... end
function Vector.__tostring(a) return "vector " .. show(a.x) end
function Vector:dot(other) return self.x * other.x + self.y * other.y end

-- A chain of classes, so that one call site meets many shapes and finds methods at many depths.
local classes = {}
for level = 1, 7 do
  local class = setmetatable({ rank = level }, classes[level - 1])
  class.__index = class
  if level % 2 == 1 then function class:act(amount) return self.hp * level + amount end end
  classes[level] = class
end
local function object(kind, hp)
  local fields = pick(kind * 3, { hp = hp }, { id = 1, hp = hp }, { hp = hp, id = 2, 10, 20 })
  return setmetatable(fields, classes[place(kind, #classes)])
end
