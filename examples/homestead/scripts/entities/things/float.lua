-- A float on the water. Pull at each bite, and never between two.
local catalog = require("catalog")
local effects = require("effects")

local Float = entity {
  properties = { owner = { type = "object" } },
}

function Float:init()
  local about, water = {}, world.properties.water or "river"
  for _, fish in ipairs(catalog.fish) do
    if fish.water == water and catalog.unlocked(fish.after) and world.state.hour >= fish.hour then
      table.insert(about, fish)
    end
  end
  self:start("angle", about[math.random(#about)])
end

function Float:angle(fish)
  effects.play("water")
  wait(1 + math.random() * 2)
  for _ = 1, fish.bites do
    wait(0.4 + math.random())
    self.biting, self.sprite.offsetY = true, 3
    effects.scatter(self, "#c4ecf2", 10)
    effects.play("bite")
    wait(fish.seconds)
    if self.biting then
      ui:toast("Too late. It got away.")
      return self:reel()
    end
  end
  effects.drop(self, fish.item)
  world:emit("tally", "fish", 1)
  self:reel()
end

function Float:pull()
  if not self.biting then
    ui:toast("Too soon. Pull when the float dips.")
    return self:reel()
  end
  self.biting, self.sprite.offsetY = false, 0
  effects.play("swing")
end

function Float:reel()
  self.owner.float, self.owner.working = nil, false
  self:remove()
end

function Float:draw(canvas)
  canvas:line(self.owner.centerX + self.owner.facingX * 8, self.owner.y + 12, self.x + 8, self.y + 5, "#a0fff8ec")
  if self.biting then canvas:tile("news", self.x, self.y - 12) end
end

return Float
