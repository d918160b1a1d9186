package dev.tilewright.game.internal.mods;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.check.Checker;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An honest game is never stopped for good: each refusal names the setting that raises it. */
class RaisedLimitsTest extends ModdedGame {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            work       | 1e5 | 1e7  | for i = 1, 1e6 do end
            memory     | 4   | 32   | self.text = ("x"):rep(5e6)
            memory     | 32  | 96   | self:is(("x"):rep(2e6))
            entities   | 10  | 100  | for i = 1, 50 do world:spawn("rock") end
            activities | 10  | 100  | for i = 1, 50 do self:after(1, "halt") end
            activities | 500 | 5000 | for i = 1, 200 do ui:say("Hello") end
            nesting    | 64  | 96   | self:on("bang", function(n) if n < 90 then world:emit("bang", n + 1) end end) world:emit("bang", 1)
            """)
    void aRefusalNamesTheSettingThatRaisesIt(String limit, String tooLow, String enough, String init) {
        assertThat(problems(limit + " = " + tooLow, init))
                .singleElement()
                .asString()
                .contains("limits." + limit);
        assertThat(problems(limit + " = " + enough, init)).isEmpty();
    }

    @Test
    void whatFitsOverManyTicksFitsInOne() {
        files.script("tree", "local T = entity {} function T:init() self:every(60, 'halt') end return T");
        // The garbage alone is more than the memory.
        assertThat(problems(
                        "memory = 8",
                        "for i = 1, 4000 do world:spawn('tree', { x = i * 20 }) local _ = ('x'):rep(3000) end"))
                .isEmpty();
    }

    @Test
    void anEntityWithATimerTakesUnderAKilobyte() {
        files.script("tree", "local T = entity {} function T:init() self.age = 0 self:every(60, 'halt') end return T");
        assertThat(problems("memory = 8", "for i = 1, 8400 do world:spawn('tree', { x = i * 20 }) end"))
                .isEmpty();
    }

    @Test
    void aModsHugeParticlesStopItsEntity() {
        mod("m", "");
        type(
                "m",
                "bad",
                "local T = entity {} function T:update() for i = 1, 50 do"
                        + " world.particles:burst(0, 0, { count = 1000, size = 2000 }) end end return T");
        place("bad");
        assertThat(TestGame.problems(TestGame.run(files.start(), 1)))
                .singleElement()
                .asString()
                .contains("mods/m/", "[over-budget]");
    }

    @Test
    void checkSeesAMisspeltLimit() {
        files.file("scripts/game.lua", "return { limits = { memroy = 200 } }");
        assertThat(Checker.check(files.setup())).singleElement().asString().contains("limits.memroy", "\"memory\"");
    }

    private List<String> problems(String limits, String init) {
        files.file("scripts/game.lua", "return { limits = { " + limits + " } }")
                .script("rock", "return entity {}")
                .script("boot", "local T = entity {} function T:init() " + init + " end return T");
        place("boot");
        return TestGame.problems(TestGame.run(files.start(), 2));
    }
}
