-- Gives the quest. What he says depends on world.state, which comes along from map to map.
local Elder = entity { extends = "villager" }

function Elder:talk(hero)
  if world.state.ember then
    self:say("You have it! Quick, light the beacon.")
  elseif world.state.quest then
    self:say("The crypt's key is in Beetle Hollow, over the bridge. Let me see to those scratches.")
    hero:heal(hero.hearts)
  else
    self:offerQuest()
  end
end

function Elder:offerQuest()
  local answer = self:ask("The Slime King stole our beacon's ember. Will you bring it back?", { "I will", "Not yet" })
  if answer == "I will" then
    world.state.quest = true
    self:say("Brave heart! He hides in the old crypt, east through the wood. The beetles guard its key.")
  else
    self:say("Then dress warmly. It will be a long night.")
  end
end

return Elder
