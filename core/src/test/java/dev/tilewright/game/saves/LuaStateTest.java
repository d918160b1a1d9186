package dev.tilewright.game.saves;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What scripts keep comes back. Each script's {@code restore} asserts in Lua, where a failure is a problem. */
class LuaStateTest extends SavingTest {
    @Test
    void tablesKeepTheirSharingCyclesKeysAndOrder() {
        reloadExactly(startWith("""
                local function order(t) local keys = {} for k in pairs(t) do keys[#keys + 1] = k end return keys end
                function T:init()
                  local shared = { 1, nil, 3 }
                  self.a, self.b, world.state.c = shared, { shared }, shared
                  self.ring = {} self.ring.next = { back = self.ring, owner = self, state = world.state }
                  self.keys = { z = 1, [true] = 2, [false] = 3, [0.5] = 4, [shared] = 5, [self] = 6, ["$list"] = 7,
                                ["\\xff\\0"] = 8, [""] = 9, [1 / 0] = 10, [-1] = 11, ["1"] = 12, 13, ["$$x"] = 14 }
                  self.keys.z = nil self.keys.z = 1
                  self.order = order(self.keys)
                  self.tricky = { ["$entity"] = 1 }
                end
                function T:restore()
                  assert(self.a == self.b[1] and self.a == world.state.c and #self.a == 3)
                  assert(self.ring.next.back == self.ring and self.ring.next.owner == self)
                  assert(self.ring.next.state == world.state and self.tricky["$entity"] == 1)
                  assert(self.keys[self.a] == 5 and self.keys[self] == 6 and self.keys["\\xff\\0"] == 8)
                  for i, key in ipairs(order(self.keys)) do assert(self.order[i] == key) end
                  print(#self.order)
                end"""), 1);

        assertThat(files.printed).containsExactly("14");
    }

    @Test
    void numbersAndBytesAreExact() {
        reloadExactly(startWith("""
                local function values()
                  local bytes = {} for i = 0, 255 do bytes[#bytes + 1] = string.char(i) end
                  return { 0.1 + 0.2, 2 ^ 53 + 2, 2 ^ 63, -2 ^ 63, 5e-324, 1.7976931348623157e308, 1 / 0, -1 / 0, 2e23,
                           table.concat(bytes), "é😀\\r\\n\\"", "\\xed\\xa0\\x80", "\\xef\\xbf\\xbd", "\\xef\\xbb\\xbfa" }
                end
                function T:init() self.values, self.nan, self.zero = values(), 0 / 0, -1 / math.huge end
                function T:restore()
                  for i, value in ipairs(values()) do assert(self.values[i] == value, i) end
                  print(self.nan ~= self.nan, 1 / self.zero)
                end"""), 1);

        assertThat(files.printed).containsExactly("true\t-inf");
    }

    @Test
    void aChainOfAnyLengthIsKept() {
        reloadExactly(startWith("""
                function T:init() for i = 1, 20000 do self.head = { next = self.head } end end
                function T:restore()
                  local count, link = 0, self.head
                  while link do count, link = count + 1, link.next end
                  print(count)
                end"""), 0);

        assertThat(files.printed).containsExactly("20000");
    }

    @Test
    void tablesKeepTheirClassesAndConstantsStayThemselves() {
        files.file(
                "scripts/lib/vector.lua",
                "local V = {} V.__index = V function V:sum() return self.x + self.y end return V");
        files.file("scripts/lib/late.lua", "return { __index = { answer = function() return 42 end } }");
        reloadExactly(startWith("""
                local Vector = require("vector")
                local Named = savable("named", { __call = function() return "called" end })
                local Local = {} Local.__index = Local
                function Local:name() return "local" end
                local Moods = { calm = { pace = 1 }, angry = { pace = 2 } }
                function T:init()
                  self.at, self.named = setmetatable({ x = 1, y = 2 }, Vector), setmetatable({}, Named)
                  self.own, self.late = setmetatable({}, Local), setmetatable({}, require("late"))
                  self.mood, self.defaults = Moods.angry, setmetatable({}, { __index = { size = 7 } })
                end
                function T:restore()
                  print(self.at:sum(), self.named(), self.own:name(), self.late.answer(), self.defaults.size)
                  print(self.mood == Moods.angry)
                end"""), 1);

        assertThat(files.printed).containsExactly("3\tcalled\tlocal\t42\t7", "true");
    }

    @Test
    void initDoesNotRunAgainAndNamedTasksStartFromTheirTop() {
        Game game = startWith("""
                function T:init() print("init") self:start("patrol", "north") end
                function T:restore() print("restore") end
                function T:patrol(way) print("top " .. way) wait(100) end""");

        TestGame.run(reload(TestGame.run(game, 5)), 5);

        assertThat(files.printed).containsExactly("restore", "top north");
    }

    @Test
    void timersTweensListenersAndRandomNumbersGoOn() {
        Game loaded = reloadExactly(TestGame.run(startWith("""
                function T:init()
                  self.rolls, self.bag = {}, {}
                  self.timer = self:every(0.1, "roll", self.bag)
                  self:tween({ x = 100, sprite = { alpha = 0 } }, 0.5, "outBounce")
                  self:on("rolled", "hear")
                  self:after(0.45, "stop")
                  self.properties.note = "edited"
                end
                function T:roll(bag) assert(bag == self.bag) world:emit("rolled", math.random(1000)) end
                function T:hear(roll) self.rolls[#self.rolls + 1] = roll end
                function T:stop() self.timer:cancel() self.note = self.properties.note end"""), 10), 40);

        assertThat(loaded.world().find("thing1").x()).isEqualTo(100);
        assertThat(loaded.world().find("thing1").get("note")).isEqualTo("edited");
        assertThat(loaded.world().find("thing1").get("rolls")).asList().hasSize(4);
    }

    @Test
    void aRemovedEntityCanStillBeReferredTo() {
        reloadExactly(startWith("""
                function T:init()
                  if self.id > 0 then self.child = world:spawn("thing") self.child.age = 3 self.child:remove() end
                end
                function T:restore() print(self.child.removed, self.child.age, #world:all("thing")) end"""), 1);

        assertThat(files.printed).containsExactly("true\t3\t1");
    }

    @Test
    void whatCannotBeKeptIsNamedByItsPathUnlessItIsMarked() {
        type("thing", "unsaved = { 'cache' }", """
                function T:init()
                  self.plan = { steps = { "walk", load("") }, kept = 1 }
                  self.cache = { load("") }
                  world.state["the task"] = coroutine.running()
                  self:after(1, function() end)
                  self:start(function() wait(1) end)
                end
                function T:restore() print(self.plan.kept, self.plan.steps[1], self.cache) end""");
        files.objects(object(1, "thing") + object(2, "thing"));
        Game game = setup().start();

        assertThat(codes(TestGame.run(reload(game), 70))).isEmpty();

        assertThat(files.printed).containsExactly("1\twalk\tnil", "1\twalk\tnil");
        assertThat(codes(game)).containsOnly("not-saved").hasSize(4);
        assertThat(String.join("\n", TestGame.problems(game)))
                .contains("thing.lua:1: warning: thing: self.plan.steps[2] is a function")
                .contains("world.state[\"the task\"] is the main coroutine", "has a timer that", "has a task that");
    }

    @Test
    void theHashFollowsEveryPartOfTheStateAndIsNoPartOfIt() {
        files.objects("assets/other.tmx", "");
        Game game = startWith("""
                function T:init() self.deep, self.order = { { 1 } }, { a = 1, b = 2 } end
                function T:change(how) assert(load(how, "change", "t", setmetatable({ self = self }, { __index = _ENV })))() end""");
        Set<String> hashes = new HashSet<>(Set.of(game.hash()));
        for (String change : new String[] {
            "self.deep[1][1] = 2",
            "self.order.a = nil self.order.a = 1",
            "world.state.flag = false",
            "math.random()",
            "self.x = self.x + 1e-9",
            "self:after(1, 'change', '')",
            "self.sprite.flipX = true",
            "self.body.bounce = 0.5",
            "world.camera.zoom = 2",
            "ui:say('Hello')",
            "world:go('assets/other.tmx')",
            "world.paused = true"
        }) {
            game.world().find("thing1").call("change", change);
            assertThat(hashes.add(game.hash())).as(change).isTrue();
            assertThat(hashes).contains(game.hash(), reload(game).hash());
        }
    }
}
