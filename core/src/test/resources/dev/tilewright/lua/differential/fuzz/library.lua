local function small() return random(17) - 9 end
local function word() return choose { random(2 ^ 30) * 4 - random(4), -random(1e9), random(300) / 2, 2 ^ 40 + random(99) } end

local function list()
  local items = {}
  for i = 1, random(choose { 4, 30 }) - 1 do items[i] = random(12) end
  return items
end

local function changed(action, ...)
  local items = list()
  local before = table.concat(items, " ")
  return before, show(action(items, ...)), table.concat(items, " ")
end

local ORDERS = {
  function(a, b) return a % 4 < b % 4 end,
  function(a, b) return a <= b end,
  function() return random(2) == 1 end,
}

local function sorted(order)
  local items = list()
  return show(pcall(table.sort, items, ORDERS[order])), table.concat(items, " ")
end

-- C's functions may be a last bit off fdlibm's.
local function roughly(name)
  return function(...) return (("%.10g"):format(math[name](...)):gsub("-nan", "nan")) end
end

local DATE_ITEMS = {}
for letter in ("aAbBcCdDeFgGhHIjmMnprRStTuUVwWxXyYzZ%"):gmatch(".") do DATE_ITEMS[#DATE_ITEMS + 1] = "%" .. letter .. " " end

for _ = 1, ROUNDS do
  local text = join({ "a", "Z", "\0", "\233", "[" }, 6)
  try("sub", string.sub, text, small(), small())
  try("byte", string.byte, text, small(), choose { small(), false } or nil)
  try("rep", string.rep, text, small(), choose { "", ", " })
  local name = choose { "upper", "lower", "reverse", "len" }
  try(name, string[name], text)

  try("insert", changed, function(items, at) table.insert(items, at, 0) end, small())
  try("remove", changed, function(items, at) return table.remove(items, at) end, choose { small(), false } or nil)
  try("unpack", changed, table.unpack, small(), small())
  try("concat", changed, table.concat, "-", random(4), small())
  try("sort", sorted, random(4))

  name = choose { "band", "bor", "bxor", "btest", "bnot" }
  try(name, bit32[name], word(), word())
  name = choose { "lshift", "rshift", "arshift", "lrotate", "rrotate" }
  try(name, bit32[name], word(), random(81) - 41)
  try("extract", bit32.extract, word(), random(34) - 2, random(34) - 2)
  try("replace", bit32.replace, word(), word(), random(34) - 2, random(12) - 2)

  name = choose { "abs", "ceil", "floor", "sqrt", "modf", "frexp", "fmod", "min", "max", "deg", "rad" }
  try(name, math[name], number(), number())
  try("ldexp", math.ldexp, number(), random(2400) - 1200)
  name = choose { "acos", "asin", "atan", "atan2", "cos", "cosh", "exp", "log", "log10", "pow", "sin", "sinh", "tan", "tanh" }
  try(name, roughly(name), number(), number())

  try("date", os.date, "!" .. join(DATE_ITEMS, 6) .. choose { "", "", "%Ey", "%Od", "%Ea", "%", "%Qx" }, random(2e9) * 3 - 2e9)
end
