return {
  engine = "0.2",
  title = "Fireflies",
  start = "assets/meadow.tmx",
  width = 320,
  height = 180,
}
