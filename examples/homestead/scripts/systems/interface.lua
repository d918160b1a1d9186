-- The clock and purse, what to do next, the hotbars, and the bag with its pages.
local Bag = require("bag")
local catalog = require("catalog")

local SLOT_KEYS = { "slot1", "slot2", "slot3", "slot4", "slot5", "slot6", "slot7", "slot8", "slot9", "slot10" }

local Interface = entity {}

local function playing() return not ui.talking and not ui.screen end

local function weather()
  return world.state.raining and "rain" or world.state.hour >= 19 and "moon" or "sun"
end

function Interface:init()
  ui:hud(self, "overlay")
end

function Interface:update()
  for slot, action in ipairs(SLOT_KEYS) do
    if input:pressed(action) then world.player.held = slot end
  end
end

function Interface:overlay()
  return { visible = playing, values = world.state,
    { "panel", anchor = "top-right", x = -2, y = 2, gap = 0, padding = 4,
      { "row", { "picture", tile = weather }, "Day {day}",
        { "label", width = 26, align = "right", text = function() return world:system("clock"):face() end } },
      { "row", { "picture", tile = "coin" }, { "label", text = "{gold} g" } },
    },
    { "label", anchor = "bottom", y = -30, style = "hint", visible = function() return world.time < 45 end,
      text = "[action=action/]: use   [action=previous/] [action=next/]: choose   [action=bag/]: bag and journal" },
  }
end

function Interface:hotbar(farmer)
  return { visible = function() return playing() and not farmer.removed end,
    { "panel", anchor = "bottom", y = -1, padding = 3,
      x = function() return world:system("coop").partner and (farmer.player - 1.5) * 192 or 0 end,
      farmer.bag:grid { slots = Bag.ROW, cell = 18, gap = 0, bind = { farmer, "held" } },
    },
  }
end

function Interface:pages(farmer)
  local journal = world:system("journal")
  return { pause = true, closeOn = "bag",
    { "tabs", width = 330, height = 180,
      { title = "Bag",
        farmer.bag:grid { id = "bag", slots = Bag.SIZE, rows = 6, drag = true,
          tooltip = function(stack) return catalog.items[stack.id].about end },
        "Drag to the top row what you want at hand.",
        "A second farmer joins with P, or with Back on a second pad.",
      },
      journal:questPage(farmer.bag),
      journal:friendPage(),
      world:system("achievements"):page(),
    },
  }
end

return Interface
