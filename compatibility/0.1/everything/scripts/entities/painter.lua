local show = require("show")
local Painter = entity {}
local PICTURE = "assets/tiles.png"

function Painter:init()
  local sprite, camera = self.sprite, world.camera
  sprite:image(PICTURE)
  sprite:sheet(PICTURE, 16, 16)
  sprite:animation("spin", { 0, 1, 2, 3 }, 8)
  sprite.frame = 2
  show("once", sprite:playOnce("spin"))
  sprite.alpha, sprite.tint, sprite.flipX, sprite.flipY, sprite.visible = 0.8, "#ffcc00", false, true, false
  sprite.rotation, sprite.scale, sprite.scaleX, sprite.scaleY, sprite.pivotX, sprite.pivotY = 15, 2, 0.5, 1.5, 0, 1
  sprite.offsetX, sprite.offsetY, sprite.depth, sprite.layer, sprite.speed = 1, -2, 3, "front", 1
  camera.lag, camera.offsetX, camera.offsetY, camera.bounded, camera.fadeColor = 0.1, 8, -4, false, "#102030"
  camera.x, camera.y, camera.zoom, camera.fade = 10, 20, 1.5, 1
  camera:fadeIn(0.3)
  camera:shake(2, 0.5)
  world.particles:burst(40, 40)
  world.particles:clear()
  world.particles:burst(40, 120, {
    count = 5, life = 1, speed = 20, angle = 90, spread = 45, radius = 2, gravity = 10,
    size = 3, endSize = 1, color = "#ff0000", endColor = "#00ff0000", glow = true, tile = "water",
  })
  self:every(0.6, "look")
end

function Painter:look()
  local sprite, camera = self.sprite, world.camera
  show("sprite", sprite.playing, sprite.frame, sprite.finished, sprite.alpha, sprite.tint, sprite.layer)
  show("camera", camera.x, camera.y, camera.zoom, camera.fade, camera.target, camera.width, camera.height)
  show("view", camera:screenX(5, 6), camera:screenY(5, 6), camera:worldX(5, 6), camera:worldY(5, 6))
  sprite.speed = 0.5
  sprite:play("spin")
  camera:zoomTo(1, 1)
  camera:fadeOut(20)
end

function Painter:draw(canvas)
  canvas:rectangle(self.x, self.y, 4, 4, "#ffffff")
  canvas:rectangle(self.x, self.y, 8, 8, "#ffffff", 1)
  canvas:circle(self.x, self.y, 2, "#ff0000")
  canvas:circle(self.x, self.y, 4, "#ff0000", 1)
  canvas:line(0, 0, self.x, self.y, "#00ff00")
  canvas:line(0, 9, self.x, self.y, "#00ff00", 2)
  canvas:polygon({ 0, 0, 9, 0, 0, 9 }, "#0000ff")
  canvas:sprite(self.sprite, self.x, self.y)
  canvas:tile("walk", self.x, self.y)
end

function Painter:hud(canvas)
  local style = { size = 9, color = "#ffffff", bold = true, shadow = "#000000", width = 60, align = "right" }
  canvas:image(PICTURE, canvas.width - canvas:imageWidth(PICTURE), canvas.height - canvas:imageHeight(PICTURE))
  canvas:image(PICTURE, 0, 0, 8, 8)
  canvas:frame(PICTURE, 16, 16, 4, 10, 0)
  canvas:panel(PICTURE, 2, 30, 0, canvas:textWidth("Hi"), canvas:textHeight("Hi"))
  canvas:text("Hi", canvas:textWidth("Hi", style), canvas:textHeight("Hi", style))
  canvas:text(ui:text("Coins: {n}", { n = purse.gold }), 60, 0, style)
end

return Painter
