-- A counter. The wares are the spreadsheets in assets/shops, and any keeper buys whatever has a value.
local Bag = require("bag")
local catalog = require("catalog")
local effects = require("effects")
local items = catalog.items

local Shop = entity {}

--- A better tool is only for those who have the one before it.
local function suits(item, bag) return not item.replaces or bag:count(item.replaces) > 0 end

local function canBuy(ware, bag) return bag:has(ware.price) and suits(items[ware.item], bag) end

function Shop:button(ware, bag)
  local item = items[ware.item]
  local row = { "row", gap = 1, grow = true, catalog.picture(item), { "label", text = item.name, grow = true } }
  for part, count in catalog.amounts(ware.price) do
    table.insert(row, { "row", gap = 0, { "label", text = " " .. count }, catalog.picture(part) })
  end
  return { "button", id = item.id, padding = 1, row,
    enabled = function() return canBuy(ware, bag) end,
    onFocus = function() self.hint = item.about end,
    onClick = function() self:buy(ware, bag) end }
end

function Shop:screen(keeper, bag)
  local stock = { "scroll", title = "Buy", gap = 1 }
  for _, ware in ipairs(catalog.wares) do
    if ware.keeper == keeper and catalog.unlocked(ware.after) and suits(items[ware.item], bag) then
      table.insert(stock, 2, self:button(ware, bag)) -- the newest first
    end
  end
  self.hint = nil
  return { pause = true, values = world.state,
    { "tabs", width = 290, height = 128,
      stock,
      { title = "Sell",
        bag:grid { id = "goods", slots = Bag.SIZE, rows = 4,
          enabled = function(stack) return items[stack.id].value ~= nil end,
          tooltip = function(stack) return items[stack.id].value and ui:text("{value} g", items[stack.id]) end,
          onFocus = function(stack) self.hint = stack and items[stack.id].about end,
          onClick = function(stack) self:sell(stack, bag) end },
      },
    },
    { "label", width = 290, height = 24, text = function() return self.hint end },
    { "row",
      { "picture", tile = "coin" }, { "label", grow = true, text = "{gold} g" },
      { "toggle", text = "Six at a time", bind = { self, "bulk" } },
      { "button", text = "Goodbye", close = true },
    },
  }
end

function Shop:buy(ware, bag)
  for _ = 1, self.bulk and not items[ware.item].reach and 6 or 1 do
    if not canBuy(ware, bag) then break end
    bag:pay(ware.price)
    bag:add(ware.item, 1)
  end
  effects.play("coin")
end

function Shop:sell(stack, bag)
  local count, value = math.min(stack.count, self.bulk and 6 or 1), items[stack.id].value
  bag:add(stack.id, -count)
  bag:add("gold", count * value)
  effects.play("coin")
  world:emit("tally", "earned", count * value)
end

return Shop
