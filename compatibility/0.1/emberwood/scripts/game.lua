return {
  title = "Emberwood",
  version = "1.0",
  icon = "assets/icon.png",
  start = "assets/maps/village.tmx",
  width = 320,
  height = 180,
  ui = {
    logo = "assets/logo.png",
    subtitle = "A small adventure made with Tilewright",
    text = "#fff8ec",
    panel = "#f0221c35",
    border = "#cf9a5c",
    accent = "#ffb845",
    moveSound = "assets/sounds/move.wav",
    selectSound = "assets/sounds/select.wav",
  },
}
