local Spring = entity {
  properties = { strength = 430 },
}

function Spring:touch(other)
  if other:is("fox") then
    other:launch(self.strength)
    self.sprite:playOnce("boing")
    sound:play("assets/sounds/spring.wav")
  end
end

return Spring
