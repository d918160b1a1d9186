local effects = require("effects")

local Hen = entity {
  overrides = true,
  properties = { eggs = { type = "int", default = 2 } },
}

function Hen:struck(by)
  Hen.super.struck(self, by)
  if self.eggs > 0 then
    self.eggs = self.eggs - 1
    effects.wobble(world:spawn("egg", { x = self.x, y = self.y }))
  end
end

return Hen
