-- Quicker and frailer than a slime, and it flies over rocks.
local Bat = entity {
  extends = "slime",
  properties = { health = { type = "int", default = 1 }, speed = 52, sight = 120 },
}

function Bat:init()
  Bat.super.init(self)
  self.body:ignore("rock")
end

return Bat
