-- Where a map is dark, flames bloom and the corners of the view close in.
local Mood = entity {}

function Mood:enter()
  local dark = world.properties.ambient ~= nil
  world.camera.bloom = dark and 0.3 or 0
  world.camera.vignette = dark and 0.35 or 0
end

return Mood
