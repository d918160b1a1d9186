-- The great lantern in the square. Lighting it is the goal of the game.
local SPARKS = { "#ffe882", "#f08fb3", "#8fd8ee", "#a9d86b" }

local Lantern = entity {}

function Lantern:use()
  ui:say(world.state.done.feast and "It hums like a hive." or "There is a hollow inside, the size of a fist.")
end

function Lantern:kindle()
  self.sprite:play("lantern_lit")
  self.light.color, self.light.flicker, self.light.offsetY = "#f09030", 0.15, -16
  sound:play("assets/sounds/treasure.ogg", { duck = true })
  world.particles:emit(self, {
    rate = 8, offsetY = -28, radius = 10, life = 2.5, angle = -90, spread = 80, speed = 16, size = 1,
    color = SPARKS[1], glow = true,
  })
  world:emit("tally", "lanterns", 1)
  wait(self:tween({ ["light.radius"] = 190 }, 1, "outQuad"))
  for rocket = 1, 8 do
    world.particles:burst(self.centerX + math.random(-130, 130), self.y - math.random(-20, 15), {
      count = 70, speed = 55, minSpeed = 40, life = 1.4, gravity = 30, color = SPARKS[rocket % 4 + 1], glow = true,
    })
    sound:play("assets/sounds/firework.wav", { pitch = 0.8 + math.random() * 0.5 })
    wait(0.3)
  end
end

return Lantern
