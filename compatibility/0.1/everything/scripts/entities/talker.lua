local show = require("show")
local Talker = entity {}

function Talker:init()
  sound:play("assets/beep.wav")
  sound:stop("assets/beep.wav")
  sound:stopMusic()
  sound:stopMusic(1)
  sound:music("assets/beep.wav")
  sound:music("assets/tune.wav", { volume = 0.5, fade = 2, loop = false })
  sound:play("assets/beep.wav", { volume = 0.5, pitch = 2, pan = -1, loop = true })
  ui:toast("Hello")
  ui:toast("Coins: {n}", { n = 1 })
  self:after(0.8, "talk")
end

function Talker:talk()
  self.answer = ui:ask({ "Hello, {who}.", "Which way?" }, { "Up", "Down" }, {
    speaker = "Guide", values = { who = "you" },
  })
  self:start("chat")
end

function Talker:chat()
  wait(ui:say("Walk on.", { pause = false }))
  show("chat", self.answer.done, self.answer.result, ui.talking, ui.ending, ui:text("Coins: {n}"), sound.track)
  world.paused = true
end

function Talker:paused() world.paused = world.tick % 5 ~= 0 end

return Talker
