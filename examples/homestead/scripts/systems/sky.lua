-- Daylight, weather and the seasons, wherever a map has the property `outdoors`.
local catalog = require("catalog")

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
  self.patter = sound:play("assets/sounds/rain.ogg", { loop = true, from = self, volume = 0 })
  self:every(0.2, "shine")
  self:on("hour", "fillAir")
  self:on("morning", "fillAir")
end

--- Each map has its own ambient light, and neighbours are seen together, so the sky keeps them alike.
function Sky:prepare(map)
  self.maps[map] = world.properties.outdoors
end

function Sky:shine()
  local ambient = daylight(world:system("clock").time, world.state.raining)
  for map in pairs(self.maps) do
    world:at(map).ambient = ambient
  end
  for _, farmer in ipairs(world:system("coop"):farmers()) do
    local underground, light = world:at(farmer.map).properties.underground or false, farmer.light
    light.radius = underground and 130 or world.state.hour >= 19 and 84 or 0
    light.color, light.shadows = underground and "#d8b080" or "#a87030", underground
  end
end

function Sky:enter() self:fillAir() end

--- With petals, rain or snow, and with music.
function Sky:fillAir()
  local season, outdoors, raining = catalog.season(), world.properties.outdoors, world.state.raining
  local night = world.state.hour >= 20
  local air = outdoors and (raining and season.rain or night and season.night or season.air) or nil
  if air ~= self.air then
    if self.emitter then self.emitter:cancel() end
    self.air, self.emitter = air, air and world.particles:emit(self, air)
  end
  self.patter.volume = outdoors and raining and season.patter or 0
  if not world.properties.underground then sound:music(night and "assets/music/night.ogg" or season.music) end
  self:shine()
end

--- A season is another picture for each of three tilesets.
function Sky:turnSeason()
  world.state.season, world.state.raining = world.state.season % #catalog.seasons + 1, false
  for _, tileset in ipairs { "outdoors", "trees", "houses" } do
    local path = "assets/tiles/" .. tileset .. catalog.season().suffix .. ".png"
    world:at("assets/maps/farm.tmx").tiles:setPicture(tileset, path)
  end
  self:fillAir()
end

return Sky
