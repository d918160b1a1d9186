return {
  engine = "0.2",
  title = "TITLE",
  start = "assets/island.tmx",
  width = 320,
  height = 180,
  font = "assets/fonts/ember.fnt",
}
