-- A flock steers with a vector class: operators as metamethods, and tables that live for one statement.
local Vector = {}
Vector.__index = Vector

local function vector(x, y) return setmetatable({ x = x, y = y }, Vector) end
function Vector.__add(a, b) return vector(a.x + b.x, a.y + b.y) end
function Vector.__sub(a, b) return vector(a.x - b.x, a.y - b.y) end
function Vector.__mul(a, factor) return vector(a.x * factor, a.y * factor) end
function Vector:length() return math.sqrt(self.x * self.x + self.y * self.y) end

function Vector:limited(most)
  local length = self:length()
  return length > most and self * (most / length) or self
end

local function round()
  local flock = {}
  for i = 1, 500 do flock[i] = { at = vector(i % 40 * 8, i % 23 * 8), velocity = vector(0, 0) } end
  for tick = 1, 60 do
    local goal = vector(tick * 4, 300 - tick)
    for _, bird in ipairs(flock) do
      local pull = (goal - bird.at):limited(30) - bird.velocity
      bird.velocity = (bird.velocity + pull * 0.125):limited(24)
      bird.at = bird.at + bird.velocity * (1 / 60)
    end
  end
  local sum = 0
  for _, bird in ipairs(flock) do sum = sum + bird.at:length() end
  return math.floor(sum)
end

return round
