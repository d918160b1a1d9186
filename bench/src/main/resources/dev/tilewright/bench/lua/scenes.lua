-- Scripted scenes wait inside nested calls, and a scheduler resumes them: coroutines without threads.
local function wait(ticks)
  for _ = 1, ticks do coroutine.yield("waiting") end
end

local function walk(actor, to)
  while actor.x ~= to do
    local _, speed = coroutine.yield("walking", actor.x)
    actor.x = actor.x + math.max(-speed, math.min(speed, to - actor.x))
  end
end

local function scene(actor)
  for stop = 1, 4 do
    walk(actor, stop * 37 % 50)
    wait(stop)
  end
end

local function round()
  local scenes, sum = {}, 0
  for i = 1, 1000 do
    scenes[i] = coroutine.create(scene)
    coroutine.resume(scenes[i], { x = i % 60 })
  end
  for tick = 1, 100 do
    for _, running in ipairs(scenes) do
      if coroutine.status(running) == "suspended" then
        local _, state, x = assert(coroutine.resume(running, tick, 1))
        if state == "walking" then sum = sum + x end
      end
    end
  end
  return sum
end

return round
