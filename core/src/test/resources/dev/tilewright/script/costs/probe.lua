-- The entity that plays the cases of CallCostsTest.
--
-- Each class with exposed members has a file of its name here. A line of it is one case, in Lua:
--
--   object = self.body                              an object of the class; its fields need no other case
--   self.body:setBox(0, 0, n, n)                    a call, which is measured together with the next tick
--   local all = names(n) ==> self.body:ignore(unpack(all))    before the arrow, what is done once and not measured
--
-- A case is played with a small n and a huge one, and its call is made several times. Use n for whatever can be large.
-- The game has the size n too: n rocks that listen for "tock", n properties of the map, a "path" of n points, and about
-- n cells of "grass" in the layer "ground". A wall keeps anyone from the last column. In assets are tiles.png, beep.wav
-- and other.tmx.
-- luacheck: ignore 211

local Probe = entity { unsaved = { "case" } }
local n = --[[N]] 1
local unpack = table.unpack

local function list(count, item)
  local items = {}
  for i = 1, count do items[i] = item(i) end
  return items
end

local function numbers(count) return list(count, function(i) return i % 8 end) end
local function names(count) return list(count, function(i) return "name" .. i end) end
local function points(count) return list(count, function(i) return { x = 4 + i % 2, y = 4 } end) end
local function text(count) return ("word "):rep(count) end

local function fields(count)
  local values = {}
  for i = 1, count do values["name" .. i] = i end
  return values
end

--- Calls a function with each number up to a count.
local function times(count, action)
  for i = 1, count do action(i) end
end

local cases = {
-- CASES
}

function Probe:init()
  for i = 0, n - 1 do
    local x, y = 40 + i % 40 * 12, 40 + math.floor(i / 40) * 12
    world:spawn("rock", { name = "rock", x = x, y = y, width = 4, height = 4 }):on("tock", "halt")
  end
end

function Probe:choose(number) self.case = cases[number](self) end
function Probe:try() self.case() end
function Probe:idle() end
function Probe:hud(canvas) self.case(canvas) end

return Probe
