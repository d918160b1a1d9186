-- What the files of scripts/tests can use. The engine runs this very file, and editors read it for its annotations.
local host = ...

--- Drives the game in a test, and checks what comes of it.
---@class Test
local Test = {}

---@class TestOptions
---@field map? string # The map to begin on, in place of the game's start.
---@field seed? integer # The seed of the random numbers; 0 otherwise.
---@field timeout? number # The seconds of game time after which the test fails; an hour otherwise.

local function fail(about, wanted, got)
  error((about and tostring(about) .. ": " or "") .. "wanted " .. wanted .. ", got " .. got, 0)
end

--- The path to the first difference and the two values there, or nothing if there is none.
local function difference(got, wanted, path, seen)
  if got == wanted or (got ~= got and wanted ~= wanted) then return end
  if not (host.isPlain(got) and host.isPlain(wanted)) then return path, got, wanted end
  seen[got] = seen[got] or {}
  if seen[got][wanted] then return end
  seen[got][wanted] = true
  for _, side in ipairs { wanted, got } do
    for key in pairs(side) do
      local step = type(key) == "string" and "." .. key or "[" .. host.show(key) .. "]"
      local at, gotThere, wantedThere = difference(got[key], wanted[key], path .. step, seen)
      if at then return at, gotThere, wantedThere end
    end
  end
end

--- Declares a test. It runs in a game of its own, with every `init` run and no tick yet.
---@param name string
---@param options TestOptions
---@param body fun(t: Test)
---@overload fun(name: string, body: fun(t: Test))
function test(name, options, body)
  if body == nil then options, body = {}, options --[[@as any]] end
  if type(name) ~= "string" or type(options) ~= "table" or type(body) ~= "function" then
    error('a test is written test("what it shows", function(t) ... end)', 0)
  end
  host.declare(name, options, function() body(Test) end)
end

--- Runs one tick, or so many.
---@param count? integer
function Test:tick(count)
  host.tick(count or 1)
end

--- Runs ticks until the function gives a true value, and returns that. It fails after 10 seconds, or so many.
---@generic T
---@param condition fun(): T
---@param seconds? number
---@return T
function Test:waitUntil(condition, seconds)
  if type(condition) ~= "function" then error("waitUntil takes a function, which it calls after each tick", 0) end
  seconds = seconds or 10
  local result = condition()
  for _ = 1, host.ticksIn(seconds) do
    if result then break end
    host.tick(1)
    result = condition()
  end
  return result or fail(nil, "the condition to come true within " .. seconds .. " seconds", host.show(result))
end

--- Holds an action down from the next tick on; with a value from 0 to 1, as far as a stick would.
---@param action string
---@param value? number
function Test:press(action, value)
  host.set(action, value or 1)
end

--- Lets go of an action.
---@param action string
function Test:release(action)
  host.set(action, 0)
end

--- Holds an action down while so many ticks run, and lets go.
---@param action string
---@param ticks integer
function Test:hold(action, ticks)
  host.set(action, 1)
  host.tick(ticks)
  host.set(action, 0)
end

--- Holds an action down while one tick runs, and lets go.
---@param action string
function Test:tap(action)
  self:hold(action, 1)
end

--- Moves the pointer to a point of the view.
---@param x number
---@param y number
function Test:point(x, y)
  host.point(x, y)
end

---Presses through the open dialogues and stories, and returns their pages. A question gets the given choice, or else
---its first. A list of choices answers the questions in turn.
---@param choice? string|string[]
---@return string[]
function Test:readDialogue(choice)
  local pages, answered, passedOver = {}, 0, false
  while host.isReading() do
    pages[#pages + 1] = host.page()
    local found
    if type(choice) == "table" then
      found = host.answer(choice[answered + 1])
    else
      found = host.answer(choice, true)
    end
    answered, passedOver = answered + (found and 1 or 0), passedOver or found == false
    self:tap("action")
  end
  if passedOver and answered == 0 then
    fail(nil, "the choice " .. host.show(choice), "a story that never offers it")
  end
  return pages
end

--- Clicks the widget that has this text or id, or the choice of a dialogue, and runs a tick.
---@param text string
function Test:click(text)
  if host.isReading() then
    if not host.page() then self:tap("action") end
    if host.answer(text) then return self:tap("action") end
  end
  host.click(text)
  host.tick(1)
end

--- Clicks a widget with the right button, and runs a tick.
---@param text string
function Test:altClick(text)
  host.click(text, true)
  host.tick(1)
end

--- Types into the screen's text field, and runs a tick. "\n" is Enter, and "\b" is Backspace.
---@param text string
function Test:type(text)
  host.type(text)
  host.tick(1)
end

--- Drags an item to another slot, and runs a tick. Each is named by its text, or by its grid's id as in "bag:3".
---@param from string
---@param to string
function Test:drag(from, to)
  host.drag(from, to)
  host.tick(1)
end

--- Gives the slider, choice or field that has this text or id a value, and runs a tick.
---@param text string
---@param value string|number
function Test:set(text, value)
  host.enter(text, value)
  host.tick(1)
end

--- The texts of the top screen, or else of the HUDs and options, in the order of their description.
---@return string[]
function Test:readScreen()
  return host.texts()
end

--- Fails unless the values are equal. Tables are compared by their contents, and entities by who they are.
---@param got any
---@param wanted any
---@param about? string
function Test:equal(got, wanted, about)
  local at, gotThere, wantedThere = difference(got, wanted, "", {})
  if at then
    local detail = at ~= "" and ("; at %s wanted %s, got %s"):format(at, host.show(wantedThere), host.show(gotThere))
    fail(about, host.show(wanted), host.show(got) .. (detail or ""))
  end
end

--- Fails unless the number is within 0.001 of the wanted one, or within the tolerance.
---@param got number
---@param wanted number
---@param tolerance? number
---@param about? string
function Test:near(got, wanted, tolerance, about)
  tolerance = tolerance or 0.001
  local close = type(got) == "number" and math.abs(got - wanted) <= tolerance
  if not close then fail(about, wanted .. " ± " .. tolerance, host.show(got)) end
end

--- Fails unless the number is more than the limit.
---@param got number
---@param limit number
---@param about? string
function Test:above(got, limit, about)
  if not (type(got) == "number" and got > limit) then fail(about, "more than " .. limit, host.show(got)) end
end

--- Fails unless the number is less than the limit.
---@param got number
---@param limit number
---@param about? string
function Test:below(got, limit, about)
  if not (type(got) == "number" and got < limit) then fail(about, "less than " .. limit, host.show(got)) end
end

--- Fails if the value is false or nil, and otherwise returns it.
---@generic T
---@param got T
---@param about? string
---@return T
function Test:truthy(got, about)
  return got or fail(about, "a true value", host.show(got))
end

--- Fails unless the value is false or nil.
---@param got any
---@param about? string
function Test:falsy(got, about)
  if got then fail(about, "false or nil", host.show(got)) end
end

--- Fails unless the function raises an error, whose message holds the text if one is given.
---@param action function
---@param text? string
function Test:fails(action, text)
  local wanted = text and "an error with " .. host.show(text) or "an error"
  local fine, message = pcall(action)
  if fine then fail(nil, wanted, "none") end
  if text and not tostring(message):find(text, 1, true) then fail(nil, wanted, host.show(message)) end
end

-- With a dot for the colon, every argument would be taken for the next, and t.equal(1) would pass.
for name, method in pairs(Test) do
  Test[name] = function(self, ...)
    if self ~= Test then error(("write t:%s(...), with a colon"):format(name), 0) end
    return method(self, ...)
  end
end
