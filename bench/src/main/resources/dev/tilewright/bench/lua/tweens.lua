-- Animations are closures that come and go, and lists pass through map, filter and iterators.
local easings = {
  function(t) return t end,
  function(t) return t * t end,
  function(t) return 1 - (1 - t) ^ 2 end,
  function(t) return (1 - math.cos(t * math.pi)) / 2 end,
}

local function tween(target, key, to, seconds, ease)
  local from, elapsed = target[key], 0
  return function(dt)
    elapsed = math.min(elapsed + dt, seconds)
    target[key] = from + (to - from) * ease(elapsed / seconds)
    return elapsed < seconds
  end
end

local function filter(list, keep)
  local kept = {}
  for _, item in ipairs(list) do
    if keep(item) then kept[#kept + 1] = item end
  end
  return kept
end

local function every(list, step)
  local at = 1 - step
  return function()
    at = at + step
    return list[at]
  end
end

local function round()
  local sprites, running, sum = {}, {}, 0
  for i = 1, 600 do sprites[i] = { x = i, y = 0, alpha = 1 } end
  for tick = 1, 150 do
    for sprite in every(sprites, 3 + tick % 4) do
      running[#running + 1] = tween(sprite, tick % 2 == 0 and "x" or "alpha", tick, 1 / 8, easings[tick % 4 + 1])
    end
    running = filter(running, function(step) return step(1 / 64) end)
  end
  for _, sprite in ipairs(sprites) do sum = sum + sprite.x + sprite.alpha end
  return math.floor(sum)
end

return round
