-- Waits for a farmer to come near, and then finds its way round the rocks. Its kinds are the rows of monsters.csv.
local effects = require("effects")
local kinds = require("catalog").monsters

local Monster = entity {
  properties = { kind = "slime" },
}

--- The column `trick` names one of these, which a monster does now and then while it hunts.
local tricks = {}

function Monster:init()
  local kind = kinds[self.kind]
  self.width, self.height, self.health, self.damage = kind.size, kind.size, kind.health, kind.damage
  self.sprite:sheet("assets/mine/" .. self.kind .. ".png", kind.size, kind.size)
  self.sprite:animation("move", { 0, 1, 2, 3 }, 8)
  self.sprite:play("move")
  self.body:setBox(kind.size / 2 - 5, kind.size - 9, 10, 8)
  self.body:setHurtbox("body", 2, 3, kind.size - 4, kind.size - 4)
  if kind.flies then self.body:ignore("resource") end
  if kind.glow then self.light.radius, self.light.color = kind.size * 2.5, kind.glow end
  self:start("hunt", kind)
end

function Monster:hunt(kind)
  while true do
    local farmer = self:nearest("farmer", kind.sight)
    if farmer then self:chase(farmer, kind.speed) else self:halt() end
    wait(farmer and 1.5 or 0.4)
    if kind.trick and farmer and farmer.map == self.map then
      self:halt()
      self.sprite:flash("#ffe882", 0.6) -- fair warning
      wait(0.6)
      tricks[kind.trick](self, farmer)
    end
  end
end

function tricks.charge(self, farmer)
  effects.launch(self, farmer, 170)
  wait(0.5)
  self:halt()
  wait(0.6)
end

function tricks.shoot(self, farmer)
  effects.launch(world:spawn("spark", { x = self.centerX - 8, y = self.centerY - 10 }), farmer, 85)
end

function tricks.summon(self, farmer)
  local court = world:inRadius(self.centerX, self.centerY, 120, "monster")
  if #court < 4 then world:spawn("monster", { kind = "ember_slime", x = self.x + 8, y = self.y + 16 }) end
  tricks.charge(self, farmer)
end

function Monster:update()
  for _, farmer in ipairs(self:touching("farmer")) do
    farmer:hurt(self)
  end
end

function Monster:struck(by, tool)
  self.health = self.health - tool.power
  self.sprite:flash("#ffffff", 0.15)
  effects.knockBack(self, by)
  effects.play(self.health > 0 and "hit" or "poof")
  if self.health > 0 then return end
  effects.scatter(self, "#fff8ec", self.width)
  effects.drop(self, kinds[self.kind].drops)
  world:emit("tally", "monsters", 1)
  self:remove()
end

return Monster
