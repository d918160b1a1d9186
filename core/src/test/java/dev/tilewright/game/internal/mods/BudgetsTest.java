package dev.tilewright.game.internal.mods;

import static dev.tilewright.TestGame.problems;
import static dev.tilewright.TestGame.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.game.Game;
import dev.tilewright.script.Scripts;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the budgets allow, and whom they blame. What they stop is in {@link FaultsTest}. */
class BudgetsTest extends ModdedGame {
    private static final String SMALL = "work = 4e6, workPerTick = 2e5, memory = 4";

    @Test
    void aLevelGeneratorFitsUnlessTheGameSaysOtherwise() {
        mod("caves", "");
        type("caves", "cave", """
                local Cave = entity {}
                function Cave:init()
                  local size, cells = 400, {}
                  for i = 1, size * size do cells[i] = math.random(0, 1) end
                  for _ = 1, 20 do
                    local next = {}
                    for i = 1, #cells do
                      local walls = 0
                      for dy = -size, size, size do
                        for dx = -1, 1 do walls = walls + (cells[i + dy + dx] or 1) end
                      end
                      next[i] = walls > 4 and 1 or 0
                    end
                    cells = next
                  end
                  print(#cells)
                end
                return Cave""");
        place("cave");
        assertThat(problems(files.start())).isEmpty();
        assertThat(files.printed).containsExactly("160000");
        limits("work = 1e6");
        assertThat(problems(files.start())).singleElement().asString().contains("mods/caves/", "ran too long");
    }

    @Test
    void garbageIsNoLeak() {
        limits(SMALL);
        bad("function T:update() self.last = ('x'):rep(1e5) .. world.tick end");
        assertThat(problems(run(files.start(), 1000))).isEmpty();
    }

    @Test
    void aLeakIsReleasedAndTheLargerLevelBesideItIsSpared() {
        limits(SMALL);
        files.script(
                "level",
                "local T = entity {} function T:init() self.cells = { ('x'):rep(14e5), ('y'):rep(14e5) } end return T");
        bad("function T:init() self.log = {} end function T:update() self.log[world.tick] = ('x'):rep(3000) end");
        place("level", "bad");
        Game game = run(files.start(), 2000);
        assertThat(problems(game)).singleElement().asString().startsWith("mods/m/scripts/entities/bad.lua:2");
        assertThat((List<?>) game.world().find("level").get("cells")).hasSize(2);
        assertThat(game.scripts()
                        .lua()
                        .measure(List.of(List.of(Scripts.stateOf(game.world().find("bad")))))[0])
                .isLessThan(100_000);
    }

    @Test
    void whatAnEntityKeptWhenItRanOutOfMemoryIsReleased() {
        limits(SMALL);
        bad("function T:update() self.text = ('x'):rep(1e6) return self.text:rep(1e6) end");
        Game game = run(files.start(), 2);
        assertThat(problems(game)).singleElement().asString().contains("not enough memory");
        assertThat(game.world().find("bad").get("text")).isEqualTo("");
    }

    @Test
    void aBudgetStrikesAtTheSameStepEachTime() {
        limits(SMALL);
        bad("function T:update() for i = 1, world.tick * 5000 do self.reached = world.tick + i / 1e9 end end");
        Game first = run(files.start(), 300);
        Game again = run(files.start(), 300);
        assertThat(problems(first)).hasSize(1).isEqualTo(problems(again));
        assertThat(first.world().find("bad").get("reached"))
                .isEqualTo(again.world().find("bad").get("reached"));
    }

    @Test
    void aModIsNamedWhenItRunsOutInTheGamesCode() {
        limits(SMALL);
        files.file("scripts/lib/count.lua", "return function(n) for _ = 1, n do end end");
        bad("function T:update() require('count')(math.huge) end");
        assertThat(problems(run(files.start(), 1)))
                .singleElement()
                .asString()
                .contains("scripts/lib/count.lua:1", "the mod \"m\"");
    }

    @Test
    void aThousandEntitiesFailingOnOneLineAreOneProblemWithACount() {
        bad("function T:update() error('no ' .. self.id) end");
        Game game = files.start();
        for (int i = 1; i < 1000; i++) {
            game.world().spawn("bad");
        }
        assertThat(problems(run(game, 3))).singleElement().asString().contains("bad.lua:2", "(1000 times)");
    }

    @Test
    void aForgottenPrintIsSilencedAndItsEntityGoesOn() {
        limits("print = 100");
        bad("function T:update() for i = 1, 30 do print(i) end self.last = world.tick end");
        Game game = run(files.start(), 50);
        assertThat(problems(game)).singleElement().asString().contains("bad.lua:2", "prints a flood");
        assertThat(files.printed).hasSizeBetween(100, 100 + 10 * 50);
        assertThat(game.world().find("bad").get("last")).isEqualTo(50.0);
    }

    @Test
    void soundsWithEverNewNamesAreOneProblem() {
        bad("function T:update() sound:play(world.tick .. '.wav') end");
        assertThat(problems(run(files.start(), 200)))
                .singleElement()
                .asString()
                .startsWith("mods/m/scripts/entities/bad.lua");
    }

    @Test
    void aLimitThatMakesNoSenseIsReportedAndLeftAlone() {
        limits("work = 0");
        assertThat(problems(files.start())).singleElement().asString().contains("scripts/game.lua:1", "limits.work");
    }

    private void limits(String limits) {
        files.file("scripts/game.lua", "return { limits = { " + limits + " } }");
    }

    private void bad(String body) {
        mod("m", "");
        type("m", "bad", "local T = entity {}\n" + body + "\nreturn T");
        place("bad");
    }
}
