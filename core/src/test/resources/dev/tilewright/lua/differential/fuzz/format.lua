local FLAGS = { "-", "+", " ", "#", "0" }
local TEXTS = { "", "slime", "12", "0x1f", "h\195\169", 'a"\\\n\r\t1\127', ("long"):rep(30) }
local NUMERAL_PARTS = { "0", "1", "9", "25", "00000000", "123456789", ".", ".", "e", "E", "-", "+", "0x", "p", "f", " ", "n" }

local function item(letter)
  return "%" .. join(FLAGS, choose { 0, 2, 2, 6 })
    .. choose { "", "", random(9), random(30), random(110) }
    .. choose { "", "", ".", "." .. random(7) - 1, "." .. random(20), "." .. random(110) }
    .. letter
end

for _ = 1, ROUNDS do
  -- With "#", glibc's %g drops the zeros of a number that rounds up to a power of ten; the C standard keeps them.
  try("format", string.format, item(choose { "g", "G" }):gsub("#", ""), number())
  try("format", string.format, "%#." .. random(17) + 7 .. "g", random(100000) / 64)
  try("format", string.format, item(choose { "e", "E", "f", "f", "a", "A" }), number())
  try("format", string.format, item(choose { "d", "i", "o", "u", "x", "X" }), number())
  try("format", string.format, "<" .. item(choose { "s", "q", "d", "y", "F", "%", "ld" }) .. "%%>", choose(TEXTS))
  try("format", string.format, item("c") .. choose { "", "%", "%s" }, random(256) - 1)
  try("tostring", tostring, number())
  try("tonumber", tonumber, join(NUMERAL_PARTS, 5))
  try("tonumber", tonumber, join(NUMERAL_PARTS, 2), random(38) - 1)
end
