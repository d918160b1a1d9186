-- Says what the map's `text` property holds. Subtypes have a `talk` of their own.
local Villager = entity {
  properties = { text = "Lovely day.", solid = true },
}

function Villager:use(hero)
  self:start("talk", hero)
end

function Villager:talk()
  self:say(self.text)
end

function Villager:say(text)
  ui:say(text, { speaker = self.name })
end

--- Waits for the answer, which is why `talk` runs as a task.
function Villager:ask(question, answers, values)
  return wait(ui:ask(question, answers, { speaker = self.name, values = values }))
end

return Villager
