-- The prize. It notes itself in world.state, where the beacon and the elder look for it.
local Ember = entity { extends = "pickup" }

function Ember:collect(hero)
  world.state.ember = true
  hero:heal(hero.hearts)
  ui:say("The ember! It is warm, and it tugs you homeward.")
  world:go("assets/maps/village.tmx", "by the beacon")
end

return Ember
