-- Berries are painted in a tile layer: each tile of this type comes alive.
local Berry = entity {}

local PER_LIFE = 20

function Berry:touch(other)
  if not other:is("fox") then return end
  other.berries = other.berries + 1
  if other.berries % PER_LIFE == 0 then
    other.lives = other.lives + 1
    ui:toast("An extra life!")
  end
  world.particles:burst(self.centerX, self.centerY, { count = 8, color = "#ffe882" })
  sound:play("assets/sounds/berry.wav", { pitch = 1 + other.berries % 4 * 0.06 })
  self:remove()
end

return Berry
