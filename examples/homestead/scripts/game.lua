local INK, PAPER = "#4a2c35", "#ecc88a"

return {
  engine = "0.2",
  title = "Homestead",
  version = "1.0",
  icon = "assets/icon.png",
  start = "assets/maps/farm.tmx",
  width = 384,
  height = 216,
  font = "assets/fonts/ember.fnt",
  seamless = true,
  player = "farmer",
  players = 2,
  input = {
    left = { "a", "left", "pad:left", "pad:stick-left", "2:j" },
    right = { "d", "right", "pad:right", "pad:stick-right", "2:l" },
    up = { "w", "up", "pad:up", "pad:stick-up", "2:i" },
    down = { "s", "down", "pad:down", "pad:stick-down", "2:k" },
    action = { "space", "enter", "pad:a", "2:o" },
    previous = { "q", "mouse:wheel-up", "pad:l1" },
    next = { "e", "mouse:wheel-down", "pad:r1", "2:u" },
    bag = { "tab", "b", "mouse:right", "pad:y" },
    join = { "2:p", "pad:back" },
  },
  ui = {
    logo = "assets/logo.png",
    subtitle = "A year's first harvest, made with Tilewright",
    frame = "assets/frame.png",
    text = INK,
    accent = "#cf4449",
    moveSound = "assets/sounds/move.wav",
    selectSound = "assets/sounds/select.wav",
    styles = {
      slot = { background = PAPER, border = "#cf9a5c", selected = { background = "#fff8ec", border = "#cf4449" } },
    },
  },
}
