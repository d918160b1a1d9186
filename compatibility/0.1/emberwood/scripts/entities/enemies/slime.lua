-- Dozes until it sees the hero, then gives chase, finding its way round whatever is solid.
local Slime = entity {
  extends = "enemy",
  properties = { sight = 72 },
}

function Slime:init()
  self:every(0.25, "look")
end

function Slime:look()
  local hero = self:nearest("hero", self.chasing and self.sight * 2 or self.sight)
  if hero and not self.chasing and self:sees(hero) then
    self.chasing = true
    self:chase(hero, self.speed)
  elseif self.chasing and not hero then
    self.chasing = false
    self:halt()
  end
  self.sprite:play(self.chasing and "hop" or "rest")
end

return Slime
