-- Small flourishes that several types share.
local effects = {}

--- Scatters bits of one colour from an entity.
function effects.scatter(from, color, count)
  world.particles:burst(from.centerX, from.centerY, { color = color, count = count, speed = 45, gravity = 140 })
end

--- Squashes an entity's picture and lets it spring back.
function effects.wobble(target)
  target.sprite.scaleX, target.sprite.scaleY = 1.3, 0.7
  target:tween({ ["sprite.scaleX"] = 1, ["sprite.scaleY"] = 1 }, 0.3, "outBack")
end

--- Shoves an entity away from another. Walls stop it, as they stop any body.
function effects.knockBack(target, from)
  local angle = math.atan2(target.centerY - from.centerY, target.centerX - from.centerX)
  target.body.vx, target.body.vy = math.cos(angle) * 170, math.sin(angle) * 170
  target:tween({ ["body.vx"] = 0, ["body.vy"] = 0 }, 0.25)
end

--- Lets an item pop out of an entity, for a farmer to pick up.
function effects.drop(from, id)
  world:spawn("pickup", { item = id, x = from.x, y = from.y, width = 16, height = 16 })
end

return effects
