local Vector = {}
Vector.__index = Vector

function Vector:length() return math.sqrt(self.x ^ 2 + self.y ^ 2) end

return Vector
