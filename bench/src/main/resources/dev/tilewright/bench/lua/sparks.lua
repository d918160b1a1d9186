-- Sparks fly out, turn and fade: trigonometry, tables with many fields, and removal from a list.
local sin, cos, atan2 = math.sin, math.cos, math.atan2 or math.atan

local function spark(number)
  local angle, speed = number * 0.37, 40 + number % 60
  return {
    x = 0, y = 0, dx = cos(angle) * speed, dy = sin(angle) * speed,
    age = 0, life = 0.25 + number % 16 / 32, size = 1, heading = angle,
  }
end

local function round()
  local sparks, sum = {}, 0
  for tick = 1, 120 do
    for i = 1, 25 do table.insert(sparks, spark(tick * 25 + i)) end
    for i = #sparks, 1, -1 do
      local it = sparks[i]
      it.age, it.dy = it.age + 1 / 64, it.dy + 2
      it.x, it.y = it.x + it.dx / 64, it.y + it.dy / 64
      it.size = math.max(0, 1 - it.age / it.life) * (1.5 + sin(it.age * 20) / 2)
      if i % 4 == 0 then it.heading = atan2(it.dy, it.dx) end
      if it.age >= it.life then
        sum = sum + it.x + it.y + it.heading
        sparks[i] = sparks[#sparks]
        sparks[#sparks] = nil
      end
    end
  end
  return math.floor(sum)
end

return round
