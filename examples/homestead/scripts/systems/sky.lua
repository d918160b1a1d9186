-- Daylight and rain, wherever a map has the property `outdoors`.
local LIGHT = { -- the hour, then red, green and blue
  { 6, 250, 232, 225 },
  { 8, 255, 255, 255 },
  { 16, 255, 255, 255 },
  { 18, 245, 200, 175 },
  { 20, 112, 104, 160 },
  { 22, 62, 66, 118 },
  { 27, 50, 55, 105 },
}
local CLOUD = { 0.68, 0.74, 0.86 }

local function daylight(time, raining)
  local index = 1
  while LIGHT[index + 1][1] <= time do index = index + 1 end
  local from, to = LIGHT[index], LIGHT[index + 1]
  local share, color = (time - from[1]) / (to[1] - from[1]), "#"
  for channel = 2, 4 do
    local value = from[channel] + (to[channel] - from[channel]) * share
    color = color .. ("%02x"):format(math.floor(value * (raining and CLOUD[channel - 1] or 1)))
  end
  return color
end

local Sky = entity {}

function Sky:init()
  self.maps = {}
  self.rain = world.particles:emit(self, {
    view = true, rate = 0, angle = 100, spread = 0, speed = 260, minSpeed = 200, size = 1, length = 6,
    color = "#c0c4ecf2",
  })
  self.patter = sound:play("assets/sounds/rain.ogg", { loop = true, from = self, volume = 0 })
end

--- Each map has its own ambient light, and neighbours are seen together, so the sky keeps them alike.
function Sky:prepare(map)
  self.maps[map] = world.properties.outdoors
end

function Sky:update()
  local outdoors, raining = world.properties.outdoors, world.state.raining
  local ambient = daylight(world:system("clock").time, raining)
  for map in pairs(self.maps) do
    world:at(map).ambient = ambient
  end
  self.rain.rate = outdoors and raining and 380 or 0
  self.patter.volume = outdoors and raining and 0.7 or 0
end

return Sky
