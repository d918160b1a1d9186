-- Small flourishes that several types share.
local effects = {}

--- Scatters bits of one colour from an entity.
function effects.scatter(from, color, count)
  world.particles:burst(from.centerX, from.centerY, { color = color, count = count, radius = 4, gravity = 120 })
end

--- Lets glowing sparks rise from some pixels below an entity's top, so many in a second, for as long as it lasts.
function effects.sparks(from, below, rate)
  world.particles:emit(from, {
    rate = rate, offsetY = from.y + below - from.centerY,
    angle = -90, spread = 70, speed = 30, life = 1.2, radius = 3, size = 1,
    color = "#ffe882", endColor = "#00cf4449", glow = true,
  })
end

--- Squashes an entity's picture and lets it spring back.
function effects.wobble(target)
  target.sprite.scaleX, target.sprite.scaleY = 1.4, 0.6
  target:tween({ ["sprite.scaleX"] = 1, ["sprite.scaleY"] = 1 }, 0.3, "outBack")
end

--- Shoves an entity away from another. Walls stop it, as they stop any body.
function effects.knockBack(target, from, speed)
  local angle = math.atan2(target.centerY - from.centerY, target.centerX - from.centerX)
  target.body.vx, target.body.vy = math.cos(angle) * speed, math.sin(angle) * speed
  target:tween({ ["body.vx"] = 0, ["body.vy"] = 0 }, 0.25)
end

return effects
