-- Lines of dialogue are filled in, wrapped and typed out: concatenation, patterns and substrings.
local TEMPLATE = "Well met, $name! The road to $place is long, and $count wolves were seen on it last night."

local function wrap(text, width)
  local lines, line = {}, ""
  for word in text:gmatch("%S+") do
    if #line + #word >= width then
      lines[#lines + 1], line = line, word
    else
      line = line == "" and word or line .. " " .. word
    end
  end
  lines[#lines + 1] = line
  return table.concat(lines, "\n")
end

local function round()
  local sum = 0
  for visit = 1, 1500 do
    local text = wrap(TEMPLATE:gsub("%$(%a+)", { name = "Hero " .. visit, place = "Oakfield", count = visit % 9 }), 28)
    local shown = ""
    for i = 1, #text do
      local letter = text:sub(i, i)
      if letter ~= "\n" then shown = shown .. letter end
      sum = sum + text:byte(i) % 3
    end
    sum = sum + #shown + #("%02d:%02d %s"):format(visit % 24, visit % 60, shown:upper())
  end
  return sum
end

return round
