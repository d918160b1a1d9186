local Bed = entity {}

function Bed:use()
  if not world:system("clock").asleep then self:start("offer") end
end

function Bed:offer()
  if wait(ui:ask("Sleep until morning?", { "Good night", "Not yet" })) == "Good night" then
    world:system("clock"):start("sleep")
  end
end

return Bed
