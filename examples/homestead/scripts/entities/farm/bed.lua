local Bed = entity {}

function Bed:use()
  self:start("offer")
end

function Bed:offer()
  if wait(ui:ask("Sleep until morning?", { "Good night", "Not yet" })) == "Good night" then
    world:system("clock"):start("sleep")
  end
end

return Bed
