local Catcher = entity {
  properties = { speed = 70 },
}

function Catcher:update(dt)
  local step = self.speed * dt
  self:move(input:axis("left", "right") * step, input:axis("up", "down") * step)
end

function Catcher:touch(other)
  if other:is("firefly") then other:capture() end
end

function Catcher:draw(canvas)
  canvas:circle(self.centerX, self.centerY, 8 + 3 * lantern.light, "#30ffe680")
  canvas:circle(self.centerX, self.centerY, self.width / 2, "#e8f0ff", 1)
end

function Catcher:hud(canvas)
  canvas:text(#world:all("firefly") > 0 and "Light: " .. lantern.light or "The lantern is full.", 4, 4)
end

return Catcher
