-- Which quests are open. The projects are the game's story, one after another, and the rest are villagers' requests.
local catalog = require("catalog")

local STYLE = { color = "#fff8ec", outline = "#221c35" }

local Journal = entity {}

function Journal:init()
  self.heard, self.villagers = {}, {}
end

--- The open quests of one villager, or of all.
function Journal:open(who)
  local open = {}
  for _, quest in ipairs(catalog.quests) do
    if catalog.unlocked(quest.after) and not world.state.done[quest.id] and quest.who == (who or quest.who) then
      table.insert(open, quest.project and 1 or #open + 1, quest)
    end
  end
  return open
end

function Journal:knows(quest) return quest.project or self.heard[quest.id] end

--- Whether a villager has something to ask, or would be glad of what the first farmer carries.
function Journal:hasNews(who)
  for _, quest in ipairs(self:open(who)) do
    if not self:knows(quest) or world.player.bag:has(quest.needs) then return true end
  end
end

--- Always shows what the next project needs, or whom to bring it to.
function Journal:hud(canvas)
  local quest, bag, x = self:open()[1], world.player.bag, 3
  if not quest or not quest.project or ui.talking or ui.screen then return end
  if bag:has(quest.needs) then return canvas:text(ui:text("Go and see {who}", quest), 4, 16, STYLE) end
  canvas:text(ui:text(quest.name), 4, 16, STYLE)
  for item, count in catalog.amounts(quest.needs) do
    local left = count > bag:count(item.id) and tostring(count - bag:count(item.id)) or "✓"
    canvas:frame(item.image, 16, 16, item.frame, x, 27)
    canvas:text(left, x + 16, 30, STYLE)
    x = x + 19 + canvas:textWidth(left)
  end
end

function Journal:questPage(bag)
  local page = { "scroll", title = "Journal" }
  for _, quest in ipairs(self:open()) do
    local entry = { "column", gap = 1, visible = self:knows(quest) == true,
      { "button", text = quest.name, detail = quest.who }, { "label", text = quest.text } }
    for item, count in catalog.amounts(quest.needs) do
      table.insert(entry, { "row", catalog.picture(item),
        { "label", text = item.name, grow = true }, { "label", text = bag:count(item.id) .. " / " .. count } })
    end
    table.insert(page, entry)
  end
  table.insert(page, { "label", color = "#a5683f", text = "Villagers with a mark over their heads have news for you." })
  return page
end

function Journal:friendPage()
  local page = { "scroll", title = "Friends", gap = 0 }
  for name, villager in pairs(self.villagers) do
    local row = { "row", gap = 0, { "picture", image = catalog.people[name].sheet, frameWidth = 16, frameHeight = 24 },
      { "label", width = 50, align = "center", text = name }, { "label", grow = true, text = villager.where } }
    for heart = 1, 5 do
      table.insert(row, { "picture", tile = heart <= villager:hearts() and "heart" or "no_heart" })
    end
    table.insert(page, row)
  end
  return page
end

return Journal
