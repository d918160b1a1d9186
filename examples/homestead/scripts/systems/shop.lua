-- Bram's counter. His wares are the spreadsheets in assets/shop, and he buys whatever has a value.
local bag = require("bag")
local data = require("tilewright.data")
local items = require("items")

local WARES = {}
for _, path in ipairs(data.list("assets/shop")) do
  for _, ware in ipairs(data.read(path)) do
    local item = items[ware.item]
    ware.name, ware.image, ware.frame, ware.about = item.name, item.image, item.frame, item.about
    table.insert(WARES, ware)
  end
end

local Shop = entity {}

function Shop:screen()
  local state, stock = world.state, {}
  for _, ware in ipairs(WARES) do
    if ware.day <= state.day then table.insert(stock, ware) end
  end
  return { title = "Bram's Seeds and Sundries", pause = true, values = state,
    { "row", gap = 8,
      { "column", "Buy",
        { "list", id = "wares", items = stock, width = 150, rows = 5, frameWidth = 16, detail = "{price} g",
          enabled = function(ware) return ware.price <= state.gold end,
          onFocus = function(ware) self.hint = ware.about end,
          onClick = function(ware) self:pay(-ware.price) bag.add(ware.item, 1) end },
      },
      { "column", "Sell",
        bag.grid { id = "goods", slots = bag.SIZE,
          enabled = function(stack) return items[stack.id].value ~= nil end,
          tooltip = function(stack) return items[stack.id].value and ui:text("{value} g", items[stack.id]) end,
          onClick = function(stack) self:sell(stack) end },
      },
    },
    { "row",
      { "picture", tile = "coin" }, { "label", text = "{gold} g" },
      { "label", grow = true, align = "center", text = function() return self.hint end },
      { "button", text = "Goodbye", close = true },
    },
  }
end

function Shop:sell(stack)
  if not stack then return end
  self:pay(items[stack.id].value)
  bag.take(stack.id, 1)
end

function Shop:pay(gold)
  world.state.gold = world.state.gold + gold
  sound:play("assets/sounds/coin.wav")
  world:emit("traded")
end

return Shop
