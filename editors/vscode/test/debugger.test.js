const { deepEqual, equal, match, ok, rejects } = require("assert/strict");
const { execFileSync, spawnSync } = require("child_process");
const fs = require("fs");
const path = require("path");
const { test } = require("node:test");
const { Client } = require("./client");

const COUNTER = `local Counter = entity {}
local step = 1
local function add(a, b) --head
  local sum = a + b --add
  return sum --sum
end
function Counter:init()
  self.count = 0 --init
  self.bag = { gold = 3, "sword" }
end
function Counter:update(dt)
  local before = self.count --first
  --blank
  self.count = add(before, step) --call
  print("count " .. self.count) --print
end --last
function Counter:draw(canvas)
  local made = { canvas.width } --paint
  made[2] = self.count --painted
end
return Counter`;

// By the last tick, all of this has been compiled.
const HOT = `local Hot = entity {}
local function rare(n)
  return n * 2 --rare
end
local function middle(n)
  local half = n / 2
  if n % 700 == 0 then half = rare(n) end --middle
  assert(n ~= 5000, "too far") --assert
  return half
end
local function sort()
  table.sort({ 2, 1 }, function(a, b) --sort
    return a < b --order
  end)
end --sorted
function Hot:update()
  local total = 0
  for i = 1, 10 do
    local n = (world.tick - 1) * 10 + i
    total = total + middle(n) --loop
  end
  sort() --outer
  self.total = total --after
end
return Hot`;

const TASK = `local Walker = entity {}
function Walker:walk()
  local steps = 1 --begin
  wait(0.5) --wait
  steps = steps + 1 --woken
  self.done = steps --done
end
function Walker:update()
  if world.tick == 3 then self:start("walk") end
end
return Walker`;

test("stops at breakpoints, steps, and shows and sets variables", async (t) => {
  const client = new Client(t, { counter: COUNTER });
  equal(await client.begin({ init: {}, blank: { condition: "before == 2" } }), "breakpoint init");
  equal(client.bound.blank.line, client.marks.call.line);
  equal(await client.go("continue"), "breakpoint call");
  deepEqual(client.printed, ["count 1", "count 2"]);
  equal(await client.walk("stepIn", "next"), "add sum");
  deepEqual(client.frames.map((frame) => frame.name), ["add", "update"]);
  deepEqual(await client.shown(0, "Locals"), { a: "2", b: "1", sum: "3" });
  equal((await client.shown(1, "Upvalues")).step, "1");
  deepEqual(await client.shown(1, "Locals", "self", "bag"), { "[1]": '"sword"', gold: "3" });
  equal((await client.shown(1, "Locals", "self")).width, "16");
  equal(await client.value("before + step, self.bag", 1), '3, { "sword", gold = 3 }');

  await rejects(client.value("sum = 0", 0, "hover"), /would change the game/);
  await rejects(client.value("nothing.here"), /attempt to index global 'nothing'/);
  await rejects(client.value("(function() while true do end end)()"), /too long/);
  await client.setVariableRequest({ variablesReference: await client.open(0, "Locals"), name: "sum", value: "a * 20" });
  await client.setVariableRequest({ variablesReference: await client.open(1, "Locals", "self"), name: "x", value: "7" });
  await client.value("step = 100; before = -1", 1);
  equal(await client.walk("stepOut", "next"), "print last");
  equal(await client.value("before, self.x"), "-1, 7");
  equal(await client.walk("next", "next", "next", "next"), "first call print last");
  deepEqual(client.printed.slice(2), ["count 40", "count 140"]);
});

test("counts hits, logs, and says why a breakpoint cannot be set", async (t) => {
  const client = new Client(t, { counter: COUNTER });
  const breakpoints = {
    head: { hitCondition: "3" },
    first: { logMessage: "at {self.count}, {self.bag[1]}", hitCondition: "% 2" },
    print: { condition: "1 +" },
    last: { hitCondition: "often" },
  };
  equal(await client.begin(breakpoints, { ticks: 4 }), "breakpoint add");
  equal(await client.value("a"), "2");
  match(client.bound.print.message, /not Lua/);
  equal(client.bound.last.verified, false);
  equal(await client.go("continue"), "terminated");
  deepEqual(client.printed.filter((line) => line.startsWith("at")), ["at 1, sword", "at 3, sword"]);
});

test("shows the frames of compiled code, and steps into it and out to it", async (t) => {
  const client = new Client(t, { hot: HOT });
  equal(await client.begin({ rare: { condition: "n == 4200" } }), "breakpoint rare");
  deepEqual(client.frames.map((frame) => client.nameOf(frame)), ["rare", "middle", "loop"]);
  equal(await client.value("half", 1), "2100");
  equal(await client.value("i, n", 2), "10, 4200");
  await client.breakAt({ order: { condition: "world.tick == 480" } });
  equal(await client.go("continue"), "breakpoint order");
  deepEqual(client.frames.map((frame) => client.nameOf(frame)), ["order", "sort", "outer"]);
  ok("(compiled)" in (await client.shown(2, "Locals")));
  await client.breakAt({});
  equal(await client.walk("stepOut", "next"), "sorted after");
  equal(await client.value("total"), "23977.5");

  equal(await client.go("continue"), "exception assert");
  match((await client.exceptionInfoRequest({ threadId: 1 })).body.description, /too far/);
  deepEqual(await client.shown(0, "Locals"), { n: "5000", half: "2500" });
  equal(await client.value("i", 1), "10");
  equal(await client.walk("stepBack", "stepBack"), "assert middle");
  equal(await client.value("n"), "5000");
});

test("steps through a task's waits, both ways", async (t) => {
  const client = new Client(t, { walker: TASK });
  equal(await client.begin({ wait: {} }), "breakpoint wait");
  const before = Number(await client.value("world.tick"));
  await client.breakAt({});
  equal(await client.walk("next", "next"), "woken done");
  equal(await client.value("world.tick, steps"), `${before + 30}, 2`);
  equal(await client.walk("stepBack", "stepBack"), "woken wait");
  equal(await client.value("world.tick, steps"), `${before}, 1`);
});

test("steps back and continues in reverse, across ticks", async (t) => {
  const client = new Client(t, { counter: COUNTER });
  equal(await client.begin({ call: { condition: "before == 199" } }), "breakpoint call");
  equal(await client.walk("stepBack", "stepBack", "stepBack", "stepBack"), "first last print call");
  equal(await client.value("world.tick, self.count"), "199, 198");
  await client.breakAt({ sum: { condition: "sum % 70 == 0" } });
  equal(await client.go("reverseContinue"), "breakpoint sum");
  equal(await client.value("sum"), "140");
  equal(await client.walk("stepBack", "stepBack", "reverseContinue"), "add call breakpoint sum");
  equal(await client.value("sum"), "70");
  equal(await client.go("reverseContinue"), "entry first");
  equal(await client.value("world.tick"), "1");
  client.printed.length = 0;
  equal(await client.go("continue"), "breakpoint sum");
  equal(client.printed.length, 69);
});

test("a data breakpoint tells who set a field last", async (t) => {
  const client = new Client(t, {
    victim: `local Victim = entity {}
function Victim:update()
  if world.tick == 20 then world.state.pet = world:spawn("pet") end
  local pet = world.state.pet
  self.seen = pet --seen
end
return Victim`,
    pet: `local Pet = entity {}
function Pet:init()
  self.hp = 10 --born
end
return Pet`,
    thief: `local Thief = entity {}
function Thief:update()
  local pet = world.state.pet
  if world.tick == 100 or world.tick == 400 then
    pet.hp = pet.hp - 3 --steal
  elseif world.tick == 150 then
    pet.hp = pet.hp --same
  elseif world.tick == 500 then
    pet.body.vx = 60
  end
end
return Thief`,
  });
  equal(await client.begin({ seen: { condition: "world.tick == 300" } }), "breakpoint seen");
  await client.breakAt({});
  await client.watch("hp", "pet");
  equal(await client.walk("reverseContinue", "reverseContinue"), "data breakpoint same data breakpoint steal");
  match(client.stopped.text, /^hp of pet .* is 7, and was 10$/);
  equal(await client.go("reverseContinue"), "data breakpoint born");
  equal(await client.walk("continue", "continue", "continue"), "data breakpoint steal data breakpoint same data breakpoint steal");
  equal(await client.value("world.tick, pet.hp"), "400, 4");
  await client.setDataBreakpointsRequest({ breakpoints: [] });
  equal(await client.go("stepBack"), "step update:4");
  await client.watch("x", "pet");
  match(await client.go("continue"), /^data breakpoint engine, tick 50[01]/);
});

test("opens a replay at its error, and changes nothing of the game", async (t) => {
  const client = new Client(t, {
    dice: `local Dice = entity {}
function Dice:update()
  local roll = math.random(1000)
  self.rolls = (self.rolls or "") .. roll % 10 --roll
  pcall(error, "caught")
  if world.tick == 130 then
    roll = roll.side --broken
  end
end
return Dice`,
  });
  client.command("simulate", "--ticks", "140", "--seed", "5", "--record", "bug.replay");
  equal(await client.begin({ roll: { hitCondition: "50" } }, { replay: "bug.replay", ticks: undefined }), "breakpoint roll");
  for (const scope of [["Locals", "self"], ["Globals"], ["Globals", "world"], ["Globals", "ui"], ["Game"]]) {
    for (const child of await client.children(await client.open(0, ...scope))) {
      if (child.variablesReference) await client.children(child.variablesReference);
    }
  }
  await client.value("tostring({}) .. ('x'):rep(1e6):len(), self.body.vx");
  await client.value("math.random()", 0, "watch");
  equal(await client.go("continue"), "exception broken");
  const rolled = await client.value("roll");
  equal(await client.walk("stepBack", "stepBack"), "broken update:6");
  equal(await client.go("continue"), "exception broken");
  equal(await client.value("roll"), rolled);
  equal(await client.go("continue"), "terminated");
  // The replay holds hashes of the state, and would have said that the game departs from them.
  equal(client.printed.length, 1, client.printed.join("\n"));
  match(client.printed[0], /dice.lua:7: .*attempt to index local 'roll'/);
});

test("debugs a mod in a zip", async (t) => {
  const client = new Client(t, { owl: "" });
  fs.rmSync(path.join(client.folder, "scripts/entities/owl.lua"));
  const inZip = path.join(client.folder, "mods/owls.zip/owls/scripts/entities/owl.lua");
  const script = "local Owl = entity {}\nfunction Owl:update()\n  self.hoots = 1 --hoot\n  error('no mice') --fail\nend\nreturn Owl";
  client.write("owls/mod.lua", 'return { version = "1.0" }');
  client.write("owls/scripts/entities/owl.lua", script, inZip);
  fs.mkdirSync(path.join(client.folder, "mods"));
  execFileSync("jar", ["cMf", "mods/owls.zip", "owls"], { cwd: client.folder });
  equal(await client.begin({ hoot: {} }), "breakpoint hoot");
  ok(client.bound.hoot.verified);
  const { sourceReference } = client.frames[0].source;
  equal((await client.sourceRequest({ sourceReference })).body.content, script);
  equal(await client.go("continue"), "exception fail");
});

test("keeps breakpoints through a hot reload, and pauses", async (t) => {
  const script = (test) => `local A = entity {}\nfunction A:update()\n  if ${test} then\n    self.seen = 1 --seen\n  end\nend\nreturn A`;
  const client = new Client(t, { a: script("world.tick == 1") });
  equal(await client.begin({ seen: {} }, { ticks: undefined }), "breakpoint seen");
  await client.continueRequest({ threadId: 1 });
  equal(await client.go("pause"), "pause update:3");
  client.write("scripts/entities/a.lua", script("world.tick > 1"));
  equal(await client.go("continue"), "breakpoint seen");
  equal(await client.go("terminate"), "terminated");
});

test("answers what is malformed with an error, and goes on", async (t) => {
  const client = new Client(t, { counter: COUNTER });
  equal(await client.begin({ first: {} }), "breakpoint first");
  const refused = [];
  const dispatch = client.dispatch.bind(client);
  client.dispatch = (body) => {
    if (JSON.parse(body).success === false) refused.push(JSON.parse(body).request_seq);
    dispatch(body);
  };
  const frame = (text) => `Content-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`;
  const wrongType = '{"seq":902,"type":"request","command":"scopes","arguments":{"frameId":[]}}';
  const bodies = ['{"seq":901,"type":"requ', wrongType, "", "[]", '{"seq":903}', "[".repeat(100000)];
  client.outputStream.write(bodies.map(frame).join("") + "Content-Length: many\r\n\r\nrubbish");
  equal(await client.value("self.count"), "0");
  deepEqual(refused, [901, 902, 0, 0, 903, 0, 0]);
  await rejects(client.send("levitate", {}), /levitate/);
  await rejects(client.send("restartFrame", { frameId: 1 }), /does not support/);
  await rejects(client.send("setBreakpoints"), /lacks/);
  await rejects(client.variablesRequest({ variablesReference: 99 }), /no variables/);
  equal(await client.go("next"), "step call");
});

test("refuses a wrong launch, and takes the next", async (t) => {
  const client = new Client(t, { counter: COUNTER });
  client.write("bad.replay", "no replay\n");
  await client.start();
  await client.initializeRequest();
  const launch = (more) => client.launchRequest({ program: client.folder, headless: true, ...more });
  await rejects(launch({ program: undefined }), /lacks its 'program'/);
  await rejects(launch({ program: path.join(client.folder, "gone") }), /no file or folder/);
  await rejects(launch({ ticks: "ten" }), /whole number/);
  await rejects(launch({ replay: "bad.replay" }), /damaged/);
  await launch({ program: path.join(client.folder, "assets/start.tmx"), ticks: 2 });
  equal(await client.go("configurationDone"), "terminated");
  deepEqual(client.printed, ["count 1", "count 2"]);
});

test("a window stays alive while stopped", { skip: !process.env.DISPLAY && !process.env.CI && "no display" }, async (t) => {
  const client = new Client(t, { counter: COUNTER });
  client.write("scripts/game.lua", `return { engine = "0.2", title = "Stopped ${process.pid}" }`);
  equal(await client.begin({ call: { condition: "before == 29" } }, { headless: false, ticks: 30 }), "breakpoint call");
  const xdotool = (...words) => spawnSync("xdotool", words, { encoding: "utf8" }).stdout.trim();
  const window = xdotool("search", "--name", `Stopped ${process.pid}`);
  xdotool("windowsize", "--sync", window, "500", "400");
  equal(await client.walk("stepBack", "stepBack"), "first last");
  equal(await client.value("self.count"), "29");
  equal(await client.go("continue"), "breakpoint call");
  await client.breakAt({ paint: {} });
  equal(await client.walk("continue", "next"), "breakpoint paint painted");
  equal(await client.walk("stepBack", "stepBack"), "last print");
  await client.breakAt({});
  equal(await client.go("continue"), "terminated");
  deepEqual(client.printed.filter((line) => !line.startsWith("count")), []);
});
