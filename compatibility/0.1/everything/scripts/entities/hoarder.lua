local show, Vector = require("show"), require("vector")
local Pair = savable("pair", { __index = { sum = function(pair) return pair[1] + pair[2] end } })
local MOODS = { calm = { pace = 1 }, angry = { pace = 2 } }

local Hoarder = entity {
  extends = "keeper",
  version = 2,
  unsaved = { "sorter" },
  properties = {
    needed = { type = "string", required = true, description = "Must be given" },
    lives = { type = "int", default = 3 },
    weight = { type = "float" },
    shy = { type = "bool" },
    mood = { enum = { "calm", "angry" }, class = "Mood" },
    moods = { enum = { "calm", "angry" }, several = true },
    tint = { type = "color" },
    picture = { type = "file" },
    friend = { type = "object", of = "seeker" },
    loot = { type = "list", of = "int", default = { 1, 2 } },
    sight = { type = "class", members = { range = 80, angle = 45 } },
    whatever = { type = "any" },
  },
}

function Hoarder:init()
  Hoarder.super.init(self)
  local bag = { "rope", nil, 0.1, [true] = 2 ^ 53, [1.5] = -math.huge, ["$key"] = "\255\0", text = "né" }
  bag.itself = bag
  self.bag, world.state.bag = bag, bag
  self.heading = setmetatable({ x = 3, y = 4 }, Vector)
  self.pair = setmetatable({ 1, 2 }, Pair)
  self.temper = MOODS.angry
  self.parts = { self.body, self.sprite, ui, purse }
  self.sprite:sheet("assets/tiles.png", 16, 16)
  self.sprite.frame = 5
  self.gone = world:spawn("coin")
  self.gone:remove()
  self.child = world:spawn("coin", { x = 8, y = 9, width = 4, height = 5, name = "child", layer = "front", worth = 5 })
  -- A game of 0.1 may use names that later releases give a meaning.
  self.light, self.layer, self.transfer = (self.light or 0) + 1, self.layer or "mine", self.transfer or "later"
  self.sorter = math.max
  show("properties", self.properties)
  self:every(0.7, "count")
end

function Hoarder:restore()
  self.sorter = math.max
  show("restore", self.parts[1] == self.body, self.parts[2] == self.sprite, self.parts[3] == ui)
end

function Hoarder:migrate(version) show("migrate", version) end

function Hoarder:count()
  local keys = {}
  for key in pairs(self.bag) do keys[#keys + 1] = tostring(key) end
  show("hoard", table.concat(keys, ","), self.bag == world.state.bag, self.temper == MOODS.angry, self.gone.removed)
  show("classes", self.heading:length(), self.pair:sum(), self.sorter(1, 2), self:is("keeper"), purse.gold)
end

return Hoarder
