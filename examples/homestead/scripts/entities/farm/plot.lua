-- One cell of tilled soil, and what grows in it. Mornings reach it wherever the farmers are.
local effects = require("effects")
local items = require("items")

local Plot = entity {
  properties = { cell = { column = 0, row = 0 } },
}

function Plot:init()
  world.tiles:set("details", self.cell.column, self.cell.row, nil)
  world.tiles:paint("soil", self.cell.column, self.cell.row, "tilled") -- a terrain of soil.tsx, which joins itself
  self.sprite.visible, self.sprite.depth = false, -6
  self:setWet(world.state.raining)
  self:on("morning", "grow")
  effects.scatter(self, "#74443b", 8)
  sound:play("assets/sounds/till.wav")
end

function Plot:setWet(wet)
  self.wet = wet
  world.tiles:paint("water", self.cell.column, self.cell.row, wet and "watered" or nil)
end

function Plot:sow(id)
  self.seeds, self.age, self.harvests = id, 0, items[id].harvests
  self.sprite:sheet(items[id].image, 16, 16)
  self:show()
  sound:play("assets/sounds/pluck.wav", { pitch = 0.6 })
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
  self.sprite.visible = seeds ~= nil
  self.use = seeds and self.age == seeds.days and self.harvest or nil
  if seeds then
    self.sprite.frame = seeds.frame + 1 + math.floor(3 * self.age / seeds.days + 0.5)
  end
end

function Plot:harvest()
  local seeds = items[self.seeds]
  effects.drop(self, seeds.crop)
  effects.scatter(self, "#a9d86b", 8)
  sound:play("assets/sounds/pluck.wav")
  world:emit("harvested")
  self.harvests, self.age = self.harvests - 1, seeds.days - 2
  if self.harvests == 0 then self.seeds = nil end
  self:show()
end

return Plot
