-- The clock and purse, the hotbar, and the bag with its pages.
local bag = require("bag")
local items = require("items")

local NEEDS = { { id = "turnip", count = 6 }, { id = "pumpkin", count = 3 }, { id = "sunstone", count = 1 } }

local Interface = entity {}

function Interface:enter()
  self.bar = self.bar or ui:hud(self, "overlay")
end

function Interface:update()
  if input:pressed("bag") then ui:open(self, "pages") end
end

local function weather()
  return world.state.raining and "rain" or world.state.hour >= 19 and "moon" or "sun"
end

function Interface:overlay()
  local clock = world:system("clock")
  return { visible = function() return not ui.talking and not ui.screen end, values = world.state,
    { "panel", anchor = "top-right", x = -2, y = 2, gap = 0, padding = 5,
      { "row", { "picture", tile = weather }, "Day {day}",
        { "label", width = 26, align = "right", text = function() return clock:face() end } },
      { "row", { "picture", tile = "coin" }, { "label", text = "{gold} g" } },
    },
    { "panel", anchor = "bottom", y = -2, padding = 4,
      bag.grid { id = "hotbar", slots = bag.ROW, bind = { world.player, "held" } },
    },
    { "label", anchor = "bottom", y = -33, color = "#fff8ec", shadow = "#221c35",
      text = "[action=action/]: use   [action=previous/] [action=next/]: choose   [action=bag/]: bag",
      visible = function() return world.time < 30 end },
  }
end

function Interface:pages()
  local needs = { "column", title = "Feast", "For the feast, Odile needs:" }
  for _, need in ipairs(NEEDS) do
    local item = items[need.id]
    table.insert(needs, { "row",
      { "picture", image = item.image, frame = item.frame, frameWidth = 16 }, item.name, { "space" },
      { "label", text = world.state.feasted and "✓" or bag.count(need.id) .. " / " .. need.count },
    })
  end
  return { pause = true, closeOn = "bag", values = world.state,
    { "tabs",
      { title = "Bag",
        bag.grid { id = "bag", slots = bag.SIZE, drag = true,
          tooltip = function(stack) return items[stack.id].about end },
        "Drag to the top row what you want at hand.",
        "A second farmer joins with P, or with Back on a second pad.",
      },
      needs,
      world:system("achievements"):page(),
    },
  }
end

return Interface
