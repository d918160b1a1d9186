package dev.tilewright.game.saves;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.game.internal.snapshot.Rollback;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Ordinary Lua is saved: stopped after any tick, a game goes on to print what the unbroken one does. */
class RunningScriptsTest extends SavingTest {
    @BeforeEach
    void writeForThisRelease() {
        useLatestRelease();
    }

    @Test
    void closuresShareTheirVariablesStill() {
        goesOnFromEveryTick(6, """
                local function counter()
                  local n = 0
                  return function() n = n + 1 return n end, function() return n end
                end
                local made_at_load = counter()
                function T:init()
                  self.add, self.read = counter()
                  local function again(k) return k == 0 and self.read() or again(k - 1) end
                  self.again, self.keyed = again, { [again] = 1, [print] = 2, [self.move] = 3 }
                  self.words, self.format = ("a b c d e f g h"):gmatch("%a"), string.format
                end
                function T:update()
                  print(self.add(), self.again(3), made_at_load(), self.keyed[self.again], self.keyed[print],
                    self.keyed[self.move], self.format("%s", self.words()), tostring(self.add), tostring(counter))
                end""");
    }

    @Test
    void globalsLocalsAndModulesKeepWhatPlayDidToThem() {
        module(
                "stock",
                "return { total = 0, gone = 1, list = { 1, 2, 3 }, queue = { 1, 2, 3, 4, 5, 6 }, a = 1, b = 2 }");
        goesOnFromEveryTick(6, """
                local stock, ticks, unset = require("stock"), 0, nil
                Score = 0
                function T:update()
                  ticks, Score, Fresh, unset = ticks + 1, Score + 2, Fresh or { self }, self
                  stock.total, stock.gone, stock.list[2] = stock.total + 1, nil, ticks
                  table.insert(stock.list, ticks)
                  table.remove(stock.queue, 1)
                  stock.a = nil stock.a = 1
                  stock[ticks * 10], T.count = ticks, (T.count or 0) + 1
                  string.shout = string.upper
                  setmetatable(stock, { __call = function() return ticks end })
                  local keys = {}
                  for key in pairs(stock) do keys[#keys + 1] = key end
                  print(ticks, Score, Fresh[1] == unset, stock(), table.concat(stock.list), table.concat(stock.queue),
                    table.concat(keys, " "), self.count, ("a"):shout())
                end""");
    }

    @Test
    void aSystemsFileKeepsItsLocals() {
        files.file("scripts/systems/clock.lua", """
                local Clock, ticks, seen, objects = entity {}, 0, {}
                function Clock:prepare() objects = world:objects() objects[1]:set("mood", "calm") end
                function Clock:update()
                  ticks, seen[#seen + 1], Clock.last = ticks + 1, ticks, (Clock.last or 0) + 2
                  print(ticks, #seen, Clock.last, objects[1].name, objects[1].layer, objects[1].properties.mood)
                end
                return Clock""");
        goesOnFromEveryTick(4, "");
        assertThat(files.printed.get(3)).startsWith("4\t4\t8\tthing1").endsWith("calm");
    }

    @Test
    void theDataModuleMayFirstBeRequiredInPlay() {
        goesOnFromEveryTick(3, """
                function T:update()
                  self.write = self.write or require("tilewright.data").toJson
                  print(self.write { 1 }, self.write == require("tilewright.data").toJson)
                end""");
    }

    @Test
    void tasksAndCoroutinesGoOnWhereTheyWait() {
        goesOnFromEveryTick(30, """
                local ids = coroutine.wrap(function() for id = 1, math.huge do coroutine.yield(id) end end)
                local function nested(depth, ...)
                  if depth == 0 then wait() return select("#", ...) end
                  return 1 + nested(depth - 1, depth, ...)
                end
                function T:init()
                  self:start("story", "once")
                  self:start(function() while true do wait(0.05) print("tock", ids()) end end)
                  self:every(0.1, function(me) print("timer", me == self) end)
                  self:on("told", function(word) print("heard", word) end)
                  self.fresh = coroutine.create(function(a) print(a) end)
                end
                function T:story(word)
                  print(pcall(function() print(nested(3)) wait() error("oops") end))
                  local bag = { 1, 2, x = 3, y = 4, z = 5, [true] = 6 }
                  for key, value in pairs(bag) do bag[key] = nil wait() print(key, value) end
                  for _, item in ipairs { "a", wait() or "b" } do wait() print(item) end
                  for letter in word:gmatch(".") do wait() world:emit("told", letter) end
                  for _, code in utf8.codes("é!") do wait() print(code) end
                  self:move(wait(self:tween({ y = 30 }, 0.05)) or 1, 0)
                  print(self.x, self.y, coroutine.resume(self.fresh, "begun"), coroutine.status(self.fresh))
                end""");
        assertThat(files.printed).contains("begun");
    }

    @Test
    void aModuleThatLoadsDuringPlayDoesSoOnce() {
        module("late", "print('loading') local n = 0 return { next = function() n = n + 1 return n end }");
        module("nosy", """
                local began, luck, gold = world.tick, math.random(1000), world.state.purse.gold
                world:spawn("pet")
                return function() return began, luck, gold end""");
        files.script("pet", "return entity {}");
        goesOnFromEveryTick(6, """
                function T:init() world.state.purse = { gold = 0 } end
                function T:update()
                  world.state.purse.gold = world.state.purse.gold + 1
                  if world.tick > 1 then print(require("late").next()) end
                  if world.tick > 2 then print(#world:all(), math.random(9), require("nosy")()) end
                end""");
    }

    @Test
    void aTaskThatWaitsForADialogueStillGetsItsAnswer() {
        Game game = startWith("""
                function T:init() self:start("ask") end
                function T:ask() print("asked") print(wait(ui:ask("Well?", { "yes", "no" }))) end""");
        Game loaded = reload(TestGame.run(game, 60));
        loaded.controls().tap("action");
        TestGame.run(loaded, 3);
        assertThat(files.printed).containsExactly("yes");
    }

    @Test
    void theProfileStaysOutOfASaveThoughScriptsHoldIt() {
        Game game = startWith("""
                local profile = saves.profile
                profile.best = profile.best or { score = 0 }
                local best = profile.best
                function T:init() self.profile = profile end
                function T:update() best.score = best.score + 1 end
                function T:restore() print(best.score, self.profile.best == best) end""");
        TestGame.run(game, 2).save(file);
        TestGame.run(game, 3).saves().flushProfile();
        load();
        assertThat(files.printed).containsExactly("5\ttrue");
    }

    @Test
    void aLongTextIsWrittenOnce() throws IOException {
        files.script("book", "return entity {}");
        Game game = startWith("""
                function T:init()
                  self.log = {}
                  for i = 1, 100 do self.log[i] = ("page "):rep(2000) world:spawn("book", { text = self.log[i] }) end
                end""");
        reloadExactly(game, 0);
        assertThat(Files.size(file)).isLessThan(40_000);
    }

    @Test
    void whatCannotBeKeptIsNamedWithItsPath() {
        Game game = startWith("""
                function T:init()
                  local made = load("return 1")
                  self.plan = { step = function() return made() end }
                  Console = made
                end""");
        game.save(file);
        assertThat(TestGame.problems(game))
                .hasSize(2)
                .anyMatch(line -> line.contains("thing: self.plan.step<made> is a function that load"))
                .anyMatch(line -> line.contains("the globals.Console is a function"));
    }

    @Test
    void aGameOfTheFirstReleaseKeepsWhatItHoldsAndIsWarnedOfTheRest() {
        files.file("scripts/game.lua", "return {}");
        module("counter", "return { total = 0 }");
        Game game = startWith("""
                local counter = require("counter")
                local System, Roll = { members = {} }, { names = {} }
                function System:add(item) table.insert(self.members, item) end
                function Roll:add(name) table.insert(self.names, name) end
                function T:init()
                  self.item, self.system, self.roll, self.step = {}, System, Roll, System.add
                  System:add(self.item)
                  self:restore()
                end
                function T:restore() Roll:add("me") end
                function T:update()
                  counter.total = counter.total + 1
                  print(self.system.members[1] == self.item, #Roll.names, self.step == System.add, counter.total)
                end""");
        TestGame.run(reload(TestGame.run(game, 3)), 1);
        assertThat(files.printed).containsExactly("true\t1\ttrue\t1");
        assertThat(TestGame.problems(game))
                .singleElement()
                .asString()
                .contains("the module \"counter\" has changed in play");
    }

    private void goesOnFromEveryTick(int ticks, String methods) {
        Game unbroken = TestGame.run(startWith(methods), ticks);
        assertThat(TestGame.problems(unbroken)).isEmpty();
        List<String> expected = List.copyOf(files.printed);
        files.printed.clear();
        Game game = setup().start();
        for (int tick = 0; tick < ticks; tick++) {
            game.save(file);
            assertThat(TestGame.problems(game)).isEmpty();
            String hash = game.hash();
            game = setup().load(file);
            assertThat(game.hash()).as("as loaded after tick %d", tick).isEqualTo(hash);
            game.tick();
        }
        assertThat(files.printed).isEqualTo(expected);
        assertThat(game.hash()).isEqualTo(unbroken.hash());

        files.printed.clear();
        Play play = new Play(setup().start());
        Rollback.follow(play, 3);
        play.run(ticks);
        assertThat(TestGame.problems(play.game())).isEmpty();
        assertThat(files.printed).isEqualTo(expected);
        assertThat(play.game().hash()).isEqualTo(unbroken.hash());
    }

    @Test
    void aScreenGoesOnReadingTheTableOfItsValues() {
        reloadExactly(TestGame.run(startWith("""
                function T:init() self.purse = { gold = 0 } ui:hud { values = self.purse, { "label", text = "{gold}" } } end
                function T:update() self.purse.gold = self.purse.gold + 1 end"""), 2), 3);
    }
}
