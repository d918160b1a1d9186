-- Hovers, then swoops at where it last saw the hero.
local Bat = entity {
  extends = "enemy",
  properties = {
    health = { type = "int", default = 1 },
    speed = 130,
  },
}

function Bat:init()
  self.body.bounce = 1
  self:every(1.5 + math.random(), "swoop")
end

function Bat:swoop()
  local hero = self:nearest("hero", 90)
  if not hero or not self:sees(hero) then return end
  local angle = math.atan2(hero.centerY - self.centerY, hero.centerX - self.centerX)
  self.body.vx, self.body.vy = math.cos(angle) * self.speed, math.sin(angle) * self.speed
  self:tween({ ["body.vx"] = 0, ["body.vy"] = 0 }, 1)
end

return Bat
