local INK, CREAM, PAPER, WOOD = "#4a2c35", "#fff8ec", "#ecc88a", "#cf9a5c"

local game = {
  engine = "0.2",
  title = "Homestead",
  version = "1.0",
  icon = "assets/icon.png",
  start = "assets/maps/farm.tmx",
  width = 384,
  height = 216,
  font = "assets/fonts/ember.fnt",
  tickRate = 30, -- the engine glides between ticks, so a calm game needs no more
  seamless = true,
  players = 2,
  input = {
    left = { "a", "left", "pad:left", "pad:stick-left", "2:j" },
    right = { "d", "right", "pad:right", "pad:stick-right", "2:l" },
    up = { "w", "up", "pad:up", "pad:stick-up", "2:i" },
    down = { "s", "down", "pad:down", "pad:stick-down", "2:k" },
    action = { "space", "enter", "pad:a", "2:o" },
    previous = { "q", "mouse:wheel-up", "pad:l1", "2:y" },
    next = { "e", "mouse:wheel-down", "pad:r1", "2:u" },
    bag = { "tab", "b", "mouse:right", "pad:y", "2:h" },
    join = { "2:p", "pad:back" },
  },
  ui = {
    logo = "assets/logo.png",
    subtitle = "A year in Lantern Valley",
    music = "assets/music/spring.ogg",
    frame = "assets/frame.png",
    text = INK,
    border = WOOD,
    accent = "#cf4449",
    moveSound = "assets/sounds/move.wav",
    selectSound = "assets/sounds/select.wav",
    hiddenActions = {},
    styles = {
      slot = { padding = 1, background = PAPER, border = WOOD, selected = { background = CREAM, border = "#cf4449" } },
      titleScreen = { color = CREAM, background = "#70221c35" },
      ending = { background = "#30221c35" },
      banner = { color = "#ffe882" },
      hint = { color = CREAM, shadow = "#221c35" },
      menu = { color = INK },
    },
  },
}

for slot = 1, 10 do
  game.input["slot" .. slot] = { tostring(slot % 10) }
  table.insert(game.ui.hiddenActions, "slot" .. slot)
end

return game
