-- One cell of tilled soil, and what grows in it. Nights reach it wherever the farmers are.
local effects = require("effects")
local items = require("catalog").items

local Plot = entity {
  properties = { cell = { column = 0, row = 0 } },
}

function Plot:init()
  world.tiles:paint("soil", self.cell.column, self.cell.row, "tilled") -- a terrain of soil.tsx, which joins itself
  self.sprite.visible, self.sprite.depth = false, -6
  self:setWet(world.state.raining)
  self:on("night", "grow")
  effects.scatter(self, "#74443b", 8)
end

function Plot:setWet(wet)
  self.wet = wet
  world.tiles:paint("water", self.cell.column, self.cell.row, wet and "watered" or nil)
end

function Plot:sow(id)
  self.seeds, self.age, self.harvests = id, 0, items[id].harvests
  self.sprite:sheet(items[id].image, 16, 16)
  self:show()
  effects.play("pluck")
end

function Plot:grow()
  if self.seeds and self.wet then
    self.age = math.min(self.age + 1, items[self.seeds].days)
    self:show()
  end
  self:setWet(world.state.raining)
end

--- The four stages of a crop follow its seeds in the sheet.
function Plot:show()
  local seeds = items[self.seeds]
  self.sprite.visible, self.ripe = seeds ~= nil, seeds and self.age == seeds.days
  if not seeds then return end
  self.sprite.frame = seeds.frame + (self.age == 0 and 1 or 2 + math.floor(2 * self.age / seeds.days))
end

function Plot:harvest()
  local seeds = items[self.seeds]
  effects.drop(self, seeds.crop)
  effects.scatter(self, "#a9d86b", 8)
  effects.play("pluck")
  world:emit("tally", "harvests", 1)
  self.harvests, self.age = self.harvests - 1, seeds.days - 2
  if self.harvests == 0 then self.seeds = nil end
  self:show()
end

return Plot
