-- Every item, by its id. Each spreadsheet in assets/items has its picture beside it, so a mod just adds a pair.
local data = require("tilewright.data")

local items = {}

for _, path in ipairs(data.list("assets/items")) do
  if path:match("%.csv$") then
    for _, item in ipairs(data.read(path)) do
      item.image = path:gsub("csv$", "png")
      items[item.id] = item
    end
  end
end

return items
