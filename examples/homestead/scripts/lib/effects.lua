-- Small flourishes that several types share.
local effects = {}

--- Plays an effect a little higher or lower each time, so that it does not tire the ear.
function effects.play(name)
  sound:play("assets/sounds/" .. name .. ".wav", { pitch = 0.9 + math.random() * 0.2 })
end

--- Scatters bits of one colour from an entity.
function effects.scatter(from, color, count)
  world.particles:burst(from.centerX, from.centerY, { color = color, count = count, speed = 45, gravity = 140 })
end

--- Sends an entity off toward another, or with a negative speed away from it. Walls stop it, as they stop any body.
function effects.launch(mover, other, speed)
  local angle = math.atan2(other.centerY - mover.centerY, other.centerX - mover.centerX)
  mover.body.vx, mover.body.vy = math.cos(angle) * speed, math.sin(angle) * speed
end

function effects.knockBack(target, from)
  effects.launch(target, from, -170)
  target:tween({ ["body.vx"] = 0, ["body.vy"] = 0 }, 0.25)
end

--- Lets items pop out of an entity, for a farmer to pick up.
function effects.drop(from, id, count)
  world:spawn("pickup", { item = id, count = count, x = from.centerX - 8, y = from.centerY - 8, range = 90 })
end

return effects
