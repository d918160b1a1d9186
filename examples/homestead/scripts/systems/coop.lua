-- A second farmer comes and goes at the press of a button. Each has a bag and half of the screen, and goes alone.
local items = require("catalog").items

local Coop = entity {}

function Coop:farmers() return { world.player, self.partner } end

function Coop:update()
  if self.partner then world:at(self.partner.map).awake = true end
  if not input:player(2):pressed("join") then return end
  if self.partner then
    if self.partner.float then self.partner.float:reel() end
    self.partner:remove()
    self.bag, self.partner = self.partner.bag, nil
  else
    self:join(assert(world.player))
  end
  world.camera:split(self:farmers())
end

function Coop:join(host)
  self.partner = world:spawn("farmer", { player = 2, x = host.x, y = host.y })
  self.partner.bag = self.bag or self.partner.bag
  for _, stack in pairs(self.bag and {} or host.bag.slots) do
    if items[stack.id].power then self.partner.bag:add(stack.id, 1) end -- the same tools, to begin with
  end
end

return Coop
