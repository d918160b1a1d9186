-- A checkpoint.
local Flag = entity {}

function Flag:touch(other)
  if other:is("fox") and not self.raised then
    self.raised = true
    other:setCheckpoint()
    self.sprite:play("flying")
    sound:play("assets/sounds/flag.ogg")
  end
end

return Flag
