-- Potters about near the place where it was put.
local Animal = entity { extends = "landmark" }

function Animal:init()
  Animal.super.init(self)
  self:start("wander", self.centerX, self.centerY)
end

function Animal:wander(homeX, homeY)
  while true do
    wait(1 + math.random() * 4)
    local x, y = homeX + math.random(-20, 20), homeY + math.random(-12, 12)
    self.sprite.flipX = x < self.centerX
    wait(self:walkTo(x, y, 18))
  end
end

return Animal
