-- All that the game's spreadsheets say. It reads whole folders where it can, so a mod just adds its own files.
local data = require("tilewright.data")

--- The rows of every spreadsheet in a folder. Each knows its `file`, with no ending, to find what lies beside it.
local function rowsIn(folder)
  local rows = {}
  for _, path in ipairs(data.list(folder)) do
    for _, row in ipairs(path:match("%.csv$") and data.read(path) or {}) do
      row.file = path:sub(1, -5)
      table.insert(rows, row)
    end
  end
  return rows
end

local catalog = {
  items = {},
  people = {},
  wares = rowsIn("assets/shops"),
  quests = rowsIn("assets/quests"),
  fish = rowsIn("assets/fish"),
  seasons = data.read("assets/seasons.json"),
  achievements = data.read("assets/achievements.csv"),
  floors = data.read("assets/mine/floors.csv"),
  monsters = data.read("assets/mine/monsters.csv", { key = "id" }),
  resources = data.read("assets/mine/resources.csv", { key = "id" }),
}

for _, item in ipairs(rowsIn("assets/items")) do
  item.image = item.file .. ".png"
  catalog.items[item.id] = item
end

for _, row in ipairs(rowsIn("assets/people")) do
  local name = row.file:match("%a+$"):gsub("^%l", string.upper)
  catalog.people[name] = catalog.people[name]
    or { hours = {}, sheet = row.file .. ".png", portrait = row.file .. "_portrait.png", story = row.file .. ".yarn" }
  table.insert(catalog.people[name].hours, row)
end

--- Whether the quest is done that a row names in its column `after`. A row that names none need not wait.
function catalog.unlocked(after)
  return after == nil or after == "" or world.state.done[after] == true
end

function catalog.season() return catalog.seasons[world.state.season] end

--- Steps through a cell such as "copper 8 gold 200", giving each item and its count.
function catalog.amounts(cell)
  local nextPair = cell:gmatch("(%S+) (%d+)")
  return function()
    local id, count = nextPair()
    return catalog.items[id], tonumber(count)
  end
end

--- A widget that shows an item.
function catalog.picture(item) return { "picture", image = item.image, frame = item.frame, frameWidth = 16 } end

return catalog
