-- What a wisp throws. It flies until it meets a farmer or a wall.
local Spark = entity {
  properties = { damage = 1 },
}

function Spark:update()
  if self.body.hit then self:remove() end
end

function Spark:touch(other)
  if other:is("farmer") then other:hurt(self) end
end

return Spark
