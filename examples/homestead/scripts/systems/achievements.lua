-- Achievements count what has been done on any farm, so they are kept in the profile.
local ALL = require("catalog").achievements

local Achievements = entity {}

local function tally(achievement) return math.min(saves.profile[achievement.counts] or 0, achievement.goal) end

function Achievements:init()
  self:on("tally", function(what, amount)
    local before = saves.profile[what] or 0
    saves.profile[what] = before + amount
    for _, achievement in ipairs(ALL) do
      if achievement.counts == what and before < achievement.goal and before + amount >= achievement.goal then
        ui:toast(achievement.name)
      end
    end
  end)
end

function Achievements:page()
  return { title = "Achievements",
    { "list", items = ALL, grow = true, text = function(achievement) return achievement.about end,
      tooltip = function(achievement) return achievement.name end,
      detail = function(achievement) return tally(achievement) .. " / " .. achievement.goal end,
      color = function(achievement) return tally(achievement) == achievement.goal and "#2c6e4f" or "#a5683f" end },
  }
end

return Achievements
