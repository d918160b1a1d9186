local effects = require("effects")

local LockedDoor = entity {
  properties = { solid = true },
}

function LockedDoor:use(hero)
  if hero.keys == 0 then
    ui:say("Locked. There must be a key somewhere.")
    return
  end
  hero.keys = hero.keys - 1
  sound:play("assets/sounds/unlock.wav")
  effects.scatter(self, "#cf9a5c", 16)
  self:remove()
end

return LockedDoor
