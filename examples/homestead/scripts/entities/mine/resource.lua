-- A rock or a log, which breaks under the right tool. Its kinds are the rows of resources.csv.
local effects = require("effects")
local kinds = require("catalog").resources

local Resource = entity {
  properties = { kind = "stone", covers = { type = "int", description = "The floor that lies under it." } },
}

function Resource:init()
  local kind = kinds[self.kind]
  self.width, self.height, self.strength = 16, 16, kind.strength
  self.sprite:sheet("assets/mine/resources.png", 16, 16)
  self.sprite.frame, self.sprite.castsShadow, self.body.solid = kind.frame, false, true
  self.body:setBox(1, 6, 14, 9)
  self.body:setHurtbox("body", 2, 4, 12, 11)
  if kind.glow then self.light.radius, self.light.color = 44, kind.glow end
end

function Resource:struck(_, tool)
  local kind = kinds[self.kind]
  effects.play(kind.sound)
  if tool.breaks ~= kind.tool then
    return ui:toast(kind.tool == "axe" and "That takes an axe." or "That takes a pick.")
  end
  if tool.power < kind.power then return ui:toast("Too hard. Tess makes better picks.") end
  self.strength = self.strength - tool.power
  self.sprite.scaleX, self.sprite.scaleY = 1.3, 0.7
  self:tween({ ["sprite.scaleX"] = 1, ["sprite.scaleY"] = 1 }, 0.3, "outBack")
  effects.scatter(self, kind.glow or "#a9abc2", 6)
  if self.strength > 0 then return end
  effects.drop(self, kind.drops, kind.count)
  if self.covers > 0 then world:spawn("ladder", { depth = self.covers, x = self.x, y = self.y }) end
  self:remove()
end

return Resource
