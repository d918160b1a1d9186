local show = require("show")
local Kin = entity { extends = "golem" }

function Kin:init()
  self.age = 1
  show("kin", self.strength, self:lift(2), self.temper, self.load)
  local vault, lift, plate, notice = world:find("vault"), world:find("lift"), world:find("plate"), world:find("notice")
  vault:open()
  vault:close()
  show("door", vault.locked, vault.map, vault.arrival, vault.fade, vault.needs, vault.refusal, vault.action, vault.by)
  show("lift", lift.mode, lift.moving, lift.oneWay, lift.path, lift.pause, lift.solid, lift.speed)
  show("plate", plate.call, plate.event, plate.leaveCall, plate.leaveEvent, plate.once, plate.sets, plate.target)
  show("notice", notice.speaker, notice.text)
end

function Kin:greet(name) return "hello, " .. name end

return Kin
