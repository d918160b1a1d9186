return {
  title = "TITLE",
  start = "assets/island.tmx",
  width = 320,
  height = 180,
}
