local LETTERS = { "a", "a", "b", "b", "A", "1", " ", "(", ")", "-", "]", "^", "%", ".", "\0", "\n", "\200", "ab" }
local SINGLES = {
  "a", "a", "b", ".", ".", "%a", "%A", "%d", "%s", "%S", "%w", "%p", "%l", "%u", "%c", "%x", "%g", "%z", "%(", "%%", "%.",
  "[ab]", "[^a]", "[a-b1]", "[%w-]", "[]a]", "[^]]", "[a-]", "[%a-z]", "[+-%]]", "[\0-\31]", "[\128-\255]", "[b-a]", "\0",
}
local OTHERS = { "()", "%b()", "%bab", "%baa", "%f[%w]", "%f[%W]", "%f[%z]", "%f[^%z]", "%1", "%2", "^", "$" }
local SCRAPS = { "(", ")", "[", "]", "[^", "%", "%b", "%f", "%0", "*", "+", "-", "?", "a", "z", "^", "$" }
local REPLACEMENTS = {
  "", "x", "%0", "<%1>", "%2%1", "%%", "%", "%a", 7, { a = "A", b = false, ab = 1.5, [1] = "first", [" "] = {} },
  function(first, second) return second or first == "a" and "!" end,
}

local function items(depth)
  local parts = {}
  for i = 1, random(3) do
    local roll = random(20)
    parts[i] = roll <= 12 and choose(SINGLES) .. choose { "", "", "*", "+", "-", "?" }
      or roll <= 16 and depth < 2 and "(" .. items(depth + 1) .. ")"
      or roll <= 19 and choose(OTHERS)
      or join(SCRAPS, 3)
  end
  return table.concat(parts)
end

local function gmatch(text, pattern)
  local found = {}
  for first, second in text:gmatch(pattern) do found[#found + 1] = show(first, second) end
  return table.concat(found, "; ")
end

for _ = 1, ROUNDS do
  local text = join(LETTERS, 12)
  local pattern = random(12) == 1 and join(SCRAPS, 6) or choose { "", "", "", "^" } .. items(0) .. choose { "", "", "", "$" }
  try("find", string.find, text, pattern, choose { 1, 1, random(30) - 15 }, random(10) == 1)
  try("match", string.match, text, pattern, choose { 1, 1, random(30) - 15 })
  try("gmatch", gmatch, text, pattern)
  try("gsub", string.gsub, text, pattern, choose(REPLACEMENTS), choose { 99, 99, random(5) - 2 })
end
