local Gate = entity {
  properties = { solid = true },
}

function Gate:open()
  self.body.solid = false
  self.sprite.depth = -self.height -- it lies flat now, so the hero is drawn over it
  self.sprite:playOnce("opening")
  sound:play("assets/sounds/rumble.ogg")
  world.camera:shake(2, 0.6)
  ui:toast("Far away, a gate rumbles open.")
end

return Gate
