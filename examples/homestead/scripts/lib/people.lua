-- Every villager's files, by name. A villager is a spreadsheet of hours in assets/people, and what lies beside it.
local data = require("tilewright.data")

local people = {}

for _, path in ipairs(data.list("assets/people")) do
  local base, initial, rest = path:match("^(.*/(%a)(%a*))%.csv$")
  if base then
    people[initial:upper() .. rest] = {
      hours = data.read(path),
      sheet = base .. ".png",
      portrait = base .. "_portrait.png",
      story = base .. ".yarn",
    }
  end
end

return people
