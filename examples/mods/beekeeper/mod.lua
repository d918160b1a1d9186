-- A mod for Homestead. The crop and the villager are files that the game finds by itself; only the hive is a script.
return {
  name = "Beekeeper",
  version = "1.0",
  description = "Bram sells sunflower seeds, and Wren's bees turn the flowers into honey.",

  onMap = function(map)
    if map == "assets/maps/farm.tmx" then
      world:spawn("villager", { name = "Wren", x = 400, y = 120 })
    end
  end,
}
