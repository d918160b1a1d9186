package dev.tilewright.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.problem.Problem;
import dev.tilewright.script.budget.BudgetLimits;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.types.Hook;
import dev.tilewright.world.view.Canvas;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorsTest extends ScriptTest {
    @Test
    void anErrorIsOneProblemThatStopsItsEntityAndNoOther() {
        type("bat", "", """
                local function flap(self) return self.wings.span + 1 end
                function T:update()
                  print("flap")
                  flap(self)
                end""");
        type("cat", "", "function T:update() self.x = self.x + 1 end");
        place("bat", "cat", "bat");
        Game game = TestGame.run(files.start(), 5);
        assertEquals(
                List.of("""
                        scripts/entities/bat.lua:2: error: bat 1 "bat": attempt to index field 'wings' (a nil value) (2 times) [script-error]
                        stack traceback:
                        \tscripts/entities/bat.lua:2: in function 'flap'
                        \tscripts/entities/bat.lua:5: in function <scripts/entities/bat.lua:3>"""),
                game.problems().all().stream().map(Problem::describe).toList());
        assertEquals(37, game.world().find("cat").x());
        assertPrinted("flap", "flap");
    }

    @Test
    void aMessageThatBeginsWithTheEntityNamesItOnce() {
        type("a", "", "function T:init() self:after(1, 'updat') end function T:update() end");
        place("a");
        assertEquals(
                List.of(
                        "scripts/entities/a.lua:2: error: a 1 \"a\" has no method \"updat\"; did you mean \"update\"? [script-error]"),
                problemsAfter(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            self:teleport(1)            | bad argument #2 to teleport(x, y): y must be a number, but is nil
            return self:teleport({}, 1) | bad argument #1 to teleport(x, y): x must be a number, but is a table
            self.teleport(1, 2)         | 'teleport' is a method, so call it with a colon, as in self:teleport(x, y)
            world.find("a")             | 'find' is a method, so call it with a colon, as in world:find(name)
            self:after(1, true)         | bad argument #2 to after(seconds, action): action must be a function or text, but is true
            self:teleprt(1, 2)          | attempt to call method 'teleprt' (a nil value); did you mean "teleport"?
            world:spawn("a", { 5 })     | bad argument #2 to spawn(type, values): values must have names as its keys, but has 1
            self.x = 0 / 0              | x must be a finite number, but would be NaN
            self.id = 4                 | the field 'id' cannot be changed
            self.name = {}              | the field 'name' must be text, but is a table
            self.sprite.alhpa = 1       | the sprite has no field "alhpa" to set; did you mean "alpha"?
            self.sprite.tint = "reddish"| the field 'tint' must be a colour such as "#ff8800", but is "reddish"
            world.score = 1             | the world has no field "score" to set; keep your own values in world.state
            entity {}                   | entity can only be called while a file of scripts/entities or scripts/systems is loading
            self:start(function() wait() wiat() end) | attempt to call global 'wiat' (a nil value); did you mean "wait"?
            error({})                   | (error object is a table value)
            self:start(function() wait("x") end) | bad argument #1 to wait: it must be seconds or an activity, but is "x"
            """)
    void aWrongCallIsExplainedAtItsLine(String code, String message) {
        type("a", "", "function T:update() " + code + " end");
        place("a");
        assertEquals(
                List.of("scripts/entities/a.lua:2: error: a 1 \"a\": " + message + " [script-error]"),
                problemsAfter(2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "return {}",
                "return 5",
                "",
                "local T = entity {} return {}",
                "entity { extends = {} }",
                "entity { properties = 1 }"
            })
    void aFileThatIsNoTypeIsBlamedAndTheMapIsNot(String text) {
        files.script("a", text);
        place("a");
        assertLinesMatch(List.of("scripts/entities/a.lua:1: error: .*\\[bad-type]"), problemsAfter(1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "function T:update() while true do end end",
                "function T:update() while true do pcall(function() while true do end end) end end",
                "function T:update() self:start(function() while true do end end) end",
                "function T:update() world:spawn('b') print('spared') self:remove() end",
            })
    void anEndlessLoopStopsTheEntityThatRunsIt(String body) {
        type("a", "", body);
        type("b", "", "function T:init() while true do end end");
        place("a");
        Game game = files.start();
        game.scripts().budgets().allow(new BudgetLimits(100_000, 100_000, 96 << 20, 100));
        assertLinesMatch(List.of(".*lua:2: error: .*ran too long.*"), TestGame.problems(TestGame.run(game, 1)));
        assertEquals(body.contains("spared"), files.printed.contains("spared"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "self.count = 1",
                "self.bag[1] = 1",
                "self.x = 1",
                "counter = 1",
                "outer = 1",
                "world.state.a = 1",
                "self.sprite.alpha = 0",
                "self.properties.a = 1",
                "world:find('rock').mark = 1",
                "world.camera.x = 1",
                "self:remove()",
                "world:spawn('a')",
                "self:after(1, 'draw')",
                "world.camera:shake(1, 1)",
                "self.persistent = true",
                "table.insert(self.bag, 1)",
                "sound:stopMusic()"
            })
    void drawCannotChangeTheGame(String change) {
        type("a", "", "local outer function T:init() self.bag = {} end function T:draw() " + change + " end");
        files.objects("<object id=\"1\" type=\"a\"/><object id=\"2\" name=\"rock\"/>\n");
        Game game = play(1);
        Simulation.of(game.world().first("a").world())
                .draw(EntityState.of(game.world().first("a")), Hook.DRAW, canvas());
        assertEquals(
                List.of(
                        "scripts/entities/a.lua:2: error: a 1: draw cannot change the game; do this in update [script-error]"),
                TestGame.problems(game));
        assertFalse(game.scripts().lua().isFrozen());
    }

    @Test
    void drawCanReadAndUseItsOwnTablesAndRandomNumbers() {
        type("a", "", """
                function T:hud(canvas)
                  local words = { math.random(1, 1) }
                  words[2] = #world:all("a")
                  canvas:text(table.concat(words, "/"), self.x, self.sprite.alpha)
                end""");
        place("a");
        Game game = play(1);
        long before = game.world().random().state();
        Simulation.of(game.world().first("a").world())
                .draw(EntityState.of(game.world().first("a")), Hook.HUD, canvas());
        assertEquals(List.of(), TestGame.problems(game));
        assertEquals(before, game.world().random().state());
        assertPrinted("text [1/1, 0.0, 1.0]");
    }

    private Canvas canvas() {
        return (Canvas) Proxy.newProxyInstance(
                Canvas.class.getClassLoader(), new Class<?>[] {Canvas.class}, (proxy, method, arguments) -> {
                    files.printed.add(method.getName() + " " + Arrays.toString(arguments));
                    return null;
                });
    }
}
