-- What farmers and villagers share: a sheet with a row for each way that they face.
local Person = entity {}

function Person:dress(sheet)
  self.width, self.height = 16, 24
  self.body:setBox(4, 17, 8, 6)
  self.sprite:sheet(sheet, 16, 24)
  for row, way in ipairs { "down", "up", "side" } do
    local first = (row - 1) * 4
    self.sprite:animation("stand_" .. way, { first }, 1)
    self.sprite:animation("walk_" .. way, { first + 1, first, first + 2, first }, 9)
    self.sprite:animation("swing_" .. way, { first + 3 }, 1)
  end
  self:face(0, 1)
  self:pose("stand")
end

--- Turns to whichever of the four ways is nearest to a direction.
function Person:face(x, y)
  if math.abs(x) >= math.abs(y) then
    self.facingX, self.facingY = x > 0 and 1 or -1, 0
  else
    self.facingX, self.facingY = 0, y > 0 and 1 or -1
  end
end

function Person:pose(name)
  self.sprite:play(name .. (self.facingY < 0 and "_up" or self.facingY > 0 and "_down" or "_side"))
  self.sprite.flipX = self.facingX < 0
end

return Person
