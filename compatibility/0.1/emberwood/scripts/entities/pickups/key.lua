local Key = entity { extends = "pickup" }

function Key:collect(hero)
  hero.keys = hero.keys + 1
  ui:toast("You found a key!")
end

return Key
