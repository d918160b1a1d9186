-- The boss. His whole fight is one task, which reads from top to bottom.
local effects = require("effects")

local King = entity {
  extends = "enemy",
  properties = {
    health = { type = "int", default = 16 },
    knockback = 70,
  },
}

function King:init()
  self.light.radius, self.light.color, self.light.strength = 110, "#9048c0", 1.3
  self.light.shadows = true
  self.fullHealth, self.safeUntil = self.health, 0
  ui:hud(self, "healthBar")
  self:start("fight")
end

function King:fight()
  wait(0.6)
  wait(ui:say("The ember is MINE. It keeps my jelly warm!", { speaker = self.name }))
  while true do
    self.sprite:play("rest")
    wait(self:angry() and 0.7 or 1.2)
    self.sprite:play("crouch")
    wait(0.45)
    self:leapAt(world.player, 0.8)
    self:land()
  end
end

function King:angry()
  return self.health <= self.fullHealth / 2
end

function King:leapAt(hero, seconds)
  self.airborne = true
  self.sprite:play("leap")
  self.body.vx, self.body.vy = (hero.centerX - self.centerX) / seconds, (hero.centerY - self.centerY) / seconds
  wait(self:tween({ ["sprite.offsetY"] = -36 }, seconds / 2, "outQuad"))
  wait(self:tween({ ["sprite.offsetY"] = 0 }, seconds / 2, "inQuad"))
end

function King:land()
  self.airborne = false
  self:halt()
  world.camera:shake(4, 0.3)
  sound:play("assets/sounds/thud.wav")
  effects.scatter(self, "#a85cb8", 24)
  local globs = self:angry() and 8 or 4
  for i = 1, globs do
    world:spawn("glob", { x = self.centerX - 8, y = self.centerY - 8, angle = 45 + 360 * i / globs })
  end
  if self:angry() and not world:first("slime") then
    world:spawn("slime", { x = self.centerX - 8, y = self.centerY - 8, sight = 200 })
  end
end

function King:update(dt)
  if not self.airborne then King.super.update(self, dt) end
end

function King:struck(by)
  if self.airborne or world.time < self.safeUntil then return end
  self.safeUntil = world.time + 0.4
  King.super.struck(self, by)
end

function King:die()
  effects.scatter(self, "#f08fb3", 120)
  world.camera:shake(6, 0.8)
  sound:play("assets/sounds/thud.wav", { pitch = 0.6 })
  sound:stopMusic(1)
  world:spawn("ember", { x = self.centerX - 8, y = self.centerY - 8 })
  self:remove()
  for _, subject in ipairs(world:all("enemy")) do
    subject:die()
  end
end

-- His shadow warns of where he will come down.
function King:draw(canvas)
  if self.airborne then canvas:circle(self.centerX, self.centerY, 12, "#60221c35") end
end

function King:healthBar()
  return { anchor = "bottom", y = -3, gap = 0, align = "center", shadow = "#221c35",
    { "label", text = self.name },
    { "progress", width = 100, accent = "#f08fb3", max = self.fullHealth, value = function() return self.health end },
  }
end

return King
