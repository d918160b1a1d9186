-- The game is won when the last gem of a map is taken: world:first looks at this map only.
---@class entity.gem
local Gem = entity {
  properties = {
    sparkle = { type = "color", default = "#8fe3f0", description = "The colour of its burst" },
  },
}

function Gem:touch(other)
  if not other:is("player") then return end
  other.gems = other.gems + 1
  world.particles:burst(self.centerX, self.centerY, { color = self.sparkle })
  sound:play("assets/gem.wav")
  self:remove()
  if not world:first("gem") then ui:win("You found every gem!") end
end

return Gem
