-- Wren's hive: a screen of the mod's own, which a story opens.
local FLOWERS_PER_JAR = 3

local Hive = entity {}

function Hive:init()
  self.flowers = 0
end

function Hive:openHive()
  wait(ui:open(self, "screen", world:system("director").farmer.bag))
end

function Hive:screen(bag)
  return { title = "Wren's hive", pause = true,
    { "row",
      { "picture", image = "assets/items/bees.png", frame = 5, frameWidth = 16 },
      { "progress", width = 90, max = FLOWERS_PER_JAR, value = function() return self.flowers end },
      { "picture", image = "assets/items/bees.png", frame = 6, frameWidth = 16 },
    },
    { "button", text = "Give a sunflower", onClick = function() self:feed(bag) end,
      enabled = function() return bag:count("sunflower") > 0 end },
    { "button", text = "Goodbye", close = true },
  }
end

function Hive:feed(bag)
  bag:add("sunflower", -1)
  self.flowers = (self.flowers + 1) % FLOWERS_PER_JAR
  if self.flowers == 0 then world:system("director"):give("honey", 1) end
end

return Hive
