-- A second player comes and goes at the press of a button, on a split screen.
local Coop = entity {}

function Coop:update()
  if not input:player(2):pressed("join") then return end
  local first, second = table.unpack(world:all("farmer"))
  if second then
    second:remove()
    world.camera:split({ first })
  else
    world.camera:split({ first, world:spawn("farmer", { player = 2, x = first.x, y = first.y }) })
  end
end

return Coop
