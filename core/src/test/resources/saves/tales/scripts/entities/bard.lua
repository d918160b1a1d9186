local Bard = entity {}
local told = {}

function Bard:init()
  local songs = require("songs")
  self.song, self.count, self.page = songs[2], songs.counter(), ("la "):rep(100)
  self.beats = coroutine.wrap(function(...)
    for beat = select("#", ...), 99 do coroutine.yield(beat) end
  end)
  self:every(0.25, function() world:emit("beat", self.beats(1, 2)) end)
  self:on("beat", function(beat) told[#told + 1] = beat end)
  self:start("tell", "once upon a time")
end

function Bard:tell(tale)
  wait(0.1, "begun")
  for part, weight in pairs { head = 1, tail = 2 } do
    for word in tale:gmatch("%a+") do
      pcall(function() self:move(wait(self:tween({ y = self.y + weight }, 0.1)) or 1, 0) end)
      told[#told + 1] = part .. " " .. word .. " " .. self.count()
    end
  end
  print(table.concat(told, ","), self.song.verses, require("songs").sung, #self.page, self.x, self.y)
end

return Bard
