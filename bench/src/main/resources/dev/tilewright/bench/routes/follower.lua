-- Steps toward the next cell of the hero's flow field.
local Follower = entity {}

function Follower:update(dt)
  local hero = self.hero
  local side = hero.side
  local own = math.floor(self.centerY / 16) * side + math.floor(self.centerX / 16)
  local cell = hero.toward[own]
  if cell == own then
    self:moveToward(hero.centerX, hero.centerY, 120 * dt)
  elseif cell then
    self:moveToward(cell % side * 16 + 8, math.floor(cell / side) * 16 + 8, 120 * dt)
  end
end

return Follower
