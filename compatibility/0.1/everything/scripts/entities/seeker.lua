local show = require("show")
local Seeker = entity {}

local function fieldsOf(tile)
  return tile.layer, tile.column, tile.row, tile.x, tile.y, tile.width, tile.height, tile.gid, tile.id, tile.tileset,
    tile.type, tile.properties
end

function Seeker:init()
  self:after(0.2, "ask")
  self:after(0.3, "dig")
  self:after(1.6, "wander")
  self:after(2, "halt")
end

function Seeker:ask()
  local hero = world:first("hero")
  show("world", world.map, world.time, world.dt, world.paused, world.properties, #world:all(), world:all("sensor"))
  show("areas", world:inRect(0, 100, 80, 50), world:inRect(0, 0, 320, 160, "coin"))
  show("circles", world:inRadius(120, 40, 30), world:inRadius(120, 40, 99, "door"))
  show("nearest", world:nearest(0, 0, "coin"), world:nearest(0, 0, "coin", 5), self:nearest("door"))
  show("self", self:nearest("door", 5), self:distanceTo(hero), self:sees(hero), self:overlaps(hero))
  show("touching", hero:touching(), hero:touching("trigger"), self.type, self.properties)
  show("solid", world:solidAt(4, 4), world:solidAt(20, 20, 4, 4), world:lineOfSight(100, 40, 200, 40))
  show("rays", world:raycast(20, 136, 300, 136, "door").entity, fieldsOf(world:raycast(100, 40, 200, 40).tile))
  show("route", world:route(self, 200, 60), world:route(self, 40, 136))
end

function Seeker:dig()
  local tiles = world.tiles
  show("tiles", tiles.columns, tiles.rows, tiles.tileWidth, tiles.tileHeight, tiles:cellAt(40, 50), tiles:center(2, 3))
  show("tile", tiles:at(20, 20, "ground"), #tiles:all("water"), tiles:property(280, 88, "depth"))
  show("water", fieldsOf(tiles:at(280, 88)))
  tiles:set("ground", 17, 5, nil)
  tiles:set("ground", 17, 1, "water")
  tiles:set("ground", 16, 1, tiles:get("ground", 12, 5).gid + 0x80000000)
  tiles:set("ground", 4, 8, "coin")
  tiles:setProperty("ground", 18, 5, "depth", 9)
end

function Seeker:wander()
  local tiles = world.tiles
  show("dug", tiles:get("ground", 17, 5), tiles:get("ground", 16, 1).gid, tiles:property(296, 88, "depth"))
  self:teleport(100, 80)
  self.width, self.height, self.name = 6, 6, "wanderer"
  self:follow(world:find("rail"), 30)
  self:follow({ { x = 90, y = 80 }, { x = 100, y = 80 } }, 30, "bounce")
  self:follow(world:route(self, 200, 60), 30)
end

return Seeker
