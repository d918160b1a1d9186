-- Small flourishes that several types share.
local effects = {}

--- Scatters bits of one colour from an entity.
function effects.scatter(from, color, count)
  world.particles:burst(from.centerX, from.centerY, { color = color, count = count, radius = 4, gravity = 120 })
end

--- Sends a few glowing sparks upward from a point.
function effects.sparks(x, y, count)
  world.particles:burst(x, y, {
    count = count, angle = -90, spread = 70, speed = 30, life = 1.2, radius = 3, size = 1,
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
