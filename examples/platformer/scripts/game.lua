return {
  engine = "0.2",
  title = "Cloudberry",
  version = "1.0",
  icon = "assets/icon.png",
  start = "assets/maps/meadow.tmx",
  player = "fox",
  width = 320,
  height = 180,
  font = "assets/fonts/ember.fnt",
  input = {
    jump = { "space", "z", "pad:a" },
  },
  ui = {
    logo = "assets/logo.png",
    subtitle = "A small platformer in Lua alone",
    text = "#fff8ec",
    panel = "#f0221c35",
    border = "#8fd8ee",
    accent = "#ffb845",
    moveSound = "assets/sounds/move.wav",
    selectSound = "assets/sounds/select.wav",
  },
}
