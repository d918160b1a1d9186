return {
  name = "Henhouse",
  version = "1.0",
  description = "Hens lay eggs, eggs heal, and the blue cottage is open.",

  onMap = function(map)
    if map == "assets/maps/village.tmx" then
      world:spawn("arrival", { name = "outside the henhouse", x = 112, y = 134 })
      world:spawn("door", {
        x = 106, y = 114, width = 12, height = 8,
        map = "assets/maps/henhouse.tmx", arrival = "entrance",
      })
    end
  end,
}
