local Heart = entity { extends = "pickup" }

function Heart:collect(hero)
  hero:heal(1)
end

return Heart
