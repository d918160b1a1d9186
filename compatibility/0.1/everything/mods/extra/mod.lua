return {
  name = "Extra",
  description = "Doubles the coins",
  version = "2.1",
  depends = {},
  optional = { "unwanted >= 1" },
  onMap = function(map)
    if map == "assets/cellar.tmx" then world:spawn("coin", { x = 56, y = 36 }) end
  end,
}
