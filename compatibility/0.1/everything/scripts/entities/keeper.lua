local Keeper = entity { properties = { rank = 1 } }

function Keeper:init() self.kept = { "first" } end

return Keeper
