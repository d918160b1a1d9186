-- What all enemies share: they hurt on contact, flinch when struck, and may leave something behind.
local effects = require("effects")

local Enemy = entity {
  properties = {
    health = { type = "int", default = 2 },
    speed = 30,
    knockback = 200,
  },
}

function Enemy:update()
  for _, hero in ipairs(self:touching("hero")) do
    hero:hurt(self)
  end
end

function Enemy:struck(by)
  self.health = self.health - 1
  world:pause("hit", 0.05) -- a hit stop, which gives the blow weight
  if self.health <= 0 then return self:die() end
  effects.wobble(self)
  self.sprite:flash("#ffffff", 0.15)
  if self.knockback > 0 then effects.knockBack(self, by, self.knockback) end
  sound:play("assets/sounds/hit.wav")
end

function Enemy:die()
  effects.scatter(self, "#f08fb3", 20)
  sound:play("assets/sounds/poof.wav")
  world:spawn(math.random(3) == 1 and "heart" or "coin", { x = self.x, y = self.y })
  self:remove()
end

return Enemy
