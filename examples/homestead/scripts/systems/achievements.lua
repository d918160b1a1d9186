-- Achievements are kept in the profile, so they outlast any one farm.
local ALL = {
  { id = "harvest", name = "Green Thumb", about = "Harvest a crop." },
  { id = "plenty", name = "Horn of Plenty", about = "Harvest a hundred crops." },
  { id = "rich", name = "Nest Egg", about = "Have 2,000 gold." },
  { id = "deep", name = "Rock Bottom", about = "Reach the tenth floor of the mine." },
  { id = "lantern", name = "Lamplighter", about = "Light the great lantern." },
}

local Achievements = entity {}

function Achievements:init()
  self:on("harvested", function()
    saves.profile.harvests = (saves.profile.harvests or 0) + 1
    self:award("harvest", true)
    self:award("plenty", saves.profile.harvests >= 100)
  end)
  self:on("traded", function() self:award("rich", world.state.gold >= 2000) end)
  self:on("descended", function(depth) self:award("deep", depth >= 10) end)
  self:on("kindled", function() self:award("lantern", true) end)
end

function Achievements:award(id, earned)
  for _, achievement in ipairs(ALL) do
    if earned and achievement.id == id and not saves.profile[id] then
      saves.profile[id] = true
      ui:toast(achievement.name)
    end
  end
end

function Achievements:page()
  return { title = "Achievements",
    { "list", items = ALL, width = 250, detail = function(achievement) return achievement.about end,
      enabled = function(achievement) return saves.profile[achievement.id] == true end },
  }
end

return Achievements
