-- A bush in all but its picture and the colour of its bits.
return entity {
  extends = "bush",
  properties = { color = { type = "color", default = "#cf9a5c" } },
}
