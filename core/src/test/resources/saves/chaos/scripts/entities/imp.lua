-- Does something at random in each tick, with every kind of state that a save keeps.
local Pair = require("pair")
local Imp = entity { properties = { pace = 30, friend = { type = "object" } } }

local MOODS = { { name = "calm" }, { name = "wild" } }
local random = math.random

local function pick(list) return list[random(#list)] end

local function bytes()
  local text = ""
  for _ = 1, random(0, 4) do text = text .. string.char(random(0, 255)) end
  return text
end

-- Goes down from a root by the order of pairs, so that a wrong order leads elsewhere.
local function anyTable(self)
  local found = random(4) == 1 and world.state or self.hoard
  for _ = 1, random(0, 4) do
    for _, value in pairs(found) do
      if type(value) == "table" and not getmetatable(value) and not value.name and random(2) == 1 then
        found = value
        break
      end
    end
  end
  return found
end

local function anyKey(self)
  return pick { random(6), random(-3, 300), random() * 1e9, "k" .. random(40), bytes(), "$" .. bytes(), random(2) == 1,
    anyTable(self), pick(world:all()) }
end

local function anyValue(self)
  return pick { anyKey(self), {}, { 1, nil, {} }, (random() - 0.5) * 10 ^ random(-320, 308), 0 / 0, -1 / math.huge,
    pick(MOODS), setmetatable({ left = random(9), right = random() }, Pair) }
end

local DEEDS = {
  function(self) anyTable(self)[anyKey(self)] = nil end,
  function(self) local t = anyTable(self) t[next(t) or 1] = nil end,
  function(self) table.insert(anyTable(self), anyValue(self)) end,
  function(self) table.remove(anyTable(self)) end,
  function(self) self["field" .. random(5)] = random(2) == 1 and anyValue(self) or nil end,
  function(self) self.friend = pick(world:all()) end,
  function(self) self.timer = self:after(random() * 2, "note", anyValue(self)) end,
  function(self) if self.timer then self.timer:cancel() end end,
  function(self) self:tween({ pace = random(20, 90), sprite = { alpha = random() } }, random() * 2, "outBack") end,
  function(self) self.body.vx, self.body.gravity, self.body.bounce = random(-90, 90), random(0, 1) * 300, random() end,
  function(self) self.body.solid = random(4) == 1 end,
  function(self) self.hit = self:move(random(-9, 9), random(-9, 9)) end,
  function(self) self:chase(pick(world:all("imp")), self.pace) end,
  function(self) self:follow(world:find("path"), self.pace, "bounce") end,
  function(self) self.persistent = random(6) == 1 end,
  function(self) if #world:all("imp") > 4 and random(4) == 1 then self:remove() end end,
  function(self) if #world:all("imp") < 9 then world:spawn("imp", { x = self.x, y = self.y, friend = self }) end end,
  function(self) world:emit("news", anyValue(self)) end,
  function(self) world.camera:follow(self) end,
  function() world:find("rock").x = random(20, 120) end,
  function() world.tiles:set("floor", random(8), random(6), pick { 0, 0, 1, 2, 3 }) end,
  function() if random(8) == 1 then world:go(pick { "assets/yard.tmx", "assets/cellar.tmx" }) end end,
}

function Imp:init()
  self.hoard, self.meetings = {}, 0
  self:on("news", "note")
  self:every(0.1 + random(), "note", "tock")
end

function Imp:update()
  self:note(anyValue(self))
  if input:down("right") then self:move(1, 0) end
  pick(DEEDS)(self)
end

function Imp:note(value) anyTable(self)[anyKey(self)] = value end

function Imp:touch(other) self.meetings = self.meetings + other.id end

function Imp:leave() self.meetings = self.meetings * 0.5 end

-- A number that depends on all that it keeps: values, order, lengths, and which tables are the same.
function Imp:sum()
  local total, numbers, count = 0, {}, 0
  local function add(text)
    for i = 1, #text do total = (total * 31 + text:byte(i)) % 1000000007 end
  end
  local function visit(value)
    if type(value) ~= "table" then
      add(type(value) == "number" and string.format("%.17g", value ~= value and 0.5 or value) or tostring(value))
    elseif numbers[value] then
      add("#" .. numbers[value])
    else
      count = count + 1
      numbers[value] = count
      add(#value .. tostring(value == MOODS[1]) .. (getmetatable(value) == Pair and value:total() or ""))
      for key, item in pairs(value) do
        visit(key)
        visit(item)
      end
    end
  end
  visit(self)
  visit(world.state)
  return total
end

return Imp
