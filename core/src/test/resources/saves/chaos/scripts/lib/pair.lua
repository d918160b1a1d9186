local Pair = {}
Pair.__index = Pair

function Pair:total() return self.left + self.right end

return Pair
