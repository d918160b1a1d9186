local Catcher = entity {
  properties = { speed = 70 },
}

local function axis(less, more)
  return (input:down(more) and 1 or 0) - (input:down(less) and 1 or 0)
end

function Catcher:update(dt)
  self:move(axis("left", "right") * self.speed * dt, axis("up", "down") * self.speed * dt)
end

function Catcher:touch(other)
  if other:is("firefly") then other:capture() end
end

function Catcher:draw(canvas)
  local x, y = self.x + self.width / 2, self.y + self.height / 2
  canvas:circle(x, y, 8 + 3 * lantern.light, "#30ffe680")
  canvas:circle(x, y, self.width / 2, "#e8f0ff", 1)
end

function Catcher:hud(canvas)
  canvas:text(#world:all("firefly") > 0 and "Light: " .. lantern.light or "The lantern is full.", 4, 4)
end

return Catcher
