-- Walks across the maze with 300 chasers after him. With `byHand` they follow a flow field that he keeps up, as a game
-- would that had no `chase`: a breadth-first search whenever he enters another cell.
local Hero = entity { properties = { byHand = false } }

function Hero:init()
  local side = world.tiles.columns
  self:follow(world:route(self, side * 16 - 24, side * 16 - 24), 40)
  self.side, self.open, self.toward = side, {}, {}
  for cell = 0, side * side - 1 do
    self.open[cell] = world.tiles:get("walls", cell % side, math.floor(cell / side)) == nil
  end
  local rooms = (side - 3) / 2
  for _ = 1, 300 do
    local at = { x = math.random(0, rooms) * 32 + 19, y = math.random(0, rooms) * 32 + 19, width = 10, height = 10 }
    if self.byHand then
      world:spawn("follower", at).hero = self
    else
      world:spawn("chaser", at):chase(self, 120)
    end
  end
end

function Hero:update()
  local side, open = self.side, self.open
  local own = math.floor(self.centerY / 16) * side + math.floor(self.centerX / 16)
  if not self.byHand or own == self.cell then return end
  local toward, queue, last, steps = { [own] = own }, { own }, 1, { 1, -1, side, -side }
  local first = 1
  while first <= last do
    local cell = queue[first]
    first = first + 1
    for i = 1, 4 do
      local beside = cell + steps[i]
      if open[beside] and not toward[beside] then
        toward[beside] = cell
        last = last + 1
        queue[last] = beside
      end
    end
  end
  self.cell, self.toward = own, toward
end

return Hero
