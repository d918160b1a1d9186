-- Has the kinds of state that imps do not.
local Scribe = entity { version = 1, properties = { ink = { type = "color", default = "#102030" } } }

function Scribe:init()
  self.address, self.look, self.voice = tostring(self.properties), self.sprite, ui
  self.properties.worn = true
  self.sprite:sheet("assets/tiles.png", 16, 16)
  self.sprite:animation("write", { 0, 2 }, 4)
  self.sprite:play("write")
  self.alarm = world:spawn("trigger", { by = "imp", width = 160, height = 128 })
  world.tiles:setProperty("floor", 0, 0, "note", "corner")
  ui:ask("Which {n}?", { "This", "That" }, { values = { n = 2 }, pause = false })
  self:start("copy", 3)
end

function Scribe:copy(pages)
  self.pages = (self.pages or 0) + pages
  wait(100)
end

return Scribe
