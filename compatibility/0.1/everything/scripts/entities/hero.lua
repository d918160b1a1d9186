local show = require("show")
local Hero = entity { persistent = true, properties = { speed = 100 } }

function Hero:init()
  self.coins, self.rested = 0, 0
  self.body.gravity = 600
  self.body:setBox(2, 2, 12, 14)
  self.sprite:play("walk")
  world.camera:follow(self)
  self:on("finish", "finish")
end

function Hero:update()
  self.body.vx = input:axis("left", "right") * self.speed
  if input:pressed("use") or input:released("use") then
    show("input", input:down("use"), input:value("down"), input:player(2):down("use"), input:label("use"))
    show("pointer", input.pointerX, input.pointerY, input.screenX, input.screenY)
  end
  if input:pressed("save") then
    saves:save("quick")
    saves:save("Second Slot", "With a label")
  end
  if input:pressed("load") then
    local slot = saves:find("second slot")
    show("slots", #saves:list(), slot.name, slot.label, slot.map, slot.seconds, slot.savedAt > 0, slot.problem)
    show("previous", slot.hasPrevious)
    saves:load("quick")
  end
  if input:pressed("previous") then saves:loadPrevious("quick") end
  if input:pressed("again") then ui:restart() end
  if input:pressed("stop") then ui:quit() end
end

function Hero:paused() self.rested = self.rested + 1 end

function Hero:touch(other)
  show("touch", other)
  if other:is("coin") then
    self.coins = self.coins + other.worth
    purse:add(other.worth)
    other:remove()
  end
end

function Hero:leave(other) show("leave", other, other.removed) end

function Hero:arrive()
  show("arrive", world.map, self.id, self.x, self.y, self.persistent, sound.track)
  if world.map == "assets/attic.tmx" then world:go("assets/yard.tmx", "back") end
end

function Hero:finish() ui:win("Out at last.") end

return Hero
