package dev.tilewright.game.internal.mods;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.EntityState;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A fault costs the owner whose fault it is. The game's hero takes a step in each tick, whatever a mod does. */
class BlameTest extends ModdedGame {
    private static final int TICKS = 40;
    private static final String STEP = "self.x = self.x + 1";

    static String[] faults() {
        return new String[] {
            "local a = nil + 1",
            "while true do end",
            "local function deeper() return 1 + deeper() end deeper()",
            "local all = {} while true do all[#all + 1] = {} end",
            "while true do pcall(world.all, world) end",
            "world:spawn('nothing')"
        };
    }

    @BeforeEach
    void smallBudgets() {
        files.file("scripts/game.lua", "return { limits = { work = 4e6, workPerTick = 2e5, memory = 4 } }");
        mod("m", "");
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultInAMethodStopsItsEntityAndTheCallerGoesOn(String fault) {
        hero("world:find('shrine'):use(self) " + STEP);
        type("m", "shrine", script("", "function T:use(hero) print('used') " + fault + " end"));
        place("hero", "shrine");
        Game game = assertHeroWalks("mods/m/scripts/entities/shrine.lua:2");
        assertThat(stopped(game, "shrine")).isTrue();
        assertThat(files.printed).containsExactly("used");
    }

    @ParameterizedTest
    @MethodSource("faults")
    void soDoesOneInAFunctionThatTheModHasHandedOver(String fault) {
        hero(STEP + " self.hook()");
        type(
                "m",
                "shrine",
                script(
                        "",
                        "function T:init() world:find('hero').hook = function() self.used = true " + fault
                                + " end end"));
        place("hero", "shrine");
        assertThat(stopped(assertHeroWalks("shrine.lua:2"), "shrine")).isTrue();
    }

    @ParameterizedTest
    @MethodSource("faults")
    void theFunctionsThatAModGivesTheHeroCannotStopHim(String fault) {
        hero(STEP + " world:emit('step')");
        mod(
                "m",
                "onMap = function() local hero = world:find('hero') local function bad() " + fault + " end"
                        + " hero:every(0.1, bad) hero:on('step', bad) hero:start(function() wait(0.1) bad() end) end");
        place("hero");
        assertHeroWalks("mods/m/mod.lua:2");
    }

    @ParameterizedTest
    @MethodSource("faults")
    void anOverrideThatFailsIsTakenBackWithNoTickLostOrRepeated(String fault) {
        hero(STEP);
        place("hero");
        for (String update : new String[] {fault + " T.super.update(self)", "T.super.update(self) " + fault}) {
            type("m", "hero", script("overrides = true", "function T:update() " + update + " end"));
            assertHeroWalks("mods/m/scripts/entities/hero.lua:2");
        }
    }

    @Test
    void soIsOneThatFailsInInitInATaskOrInAMethodThatOthersCall() {
        files.script("hero", script("", """
                function T:init() self.pace = 1 end
                function T:update() self.x = self.x + self.pace end
                function T:hurt(damage) self.damage = damage end"""));
        files.script("imp", script("", "function T:update() world:find('hero'):hurt(1) end"));
        place("hero", "imp");
        for (String method : new String[] {
            "function T:init() error('no') end",
            "function T:init() T.super.init(self) self:start(function() wait(0.1) error('no') end) end",
            "function T:hurt() error('no') end"
        }) {
            type("m", "hero", script("overrides = true", method));
            Game game = assertHeroWalks("mods/m/scripts/entities/hero.lua:2");
            assertThat(game.world().find("hero").get("damage")).isEqualTo(1.0);
        }
    }

    @Test
    void theInitThatAnOverrideHasLeftOutIsMadeUpFor() {
        files.script(
                "hero",
                script("", "function T:init() self.pace = 1 end function T:update() self.x = self.x + self.pace end"));
        type("m", "hero", script("overrides = true", "function T:init() end"));
        place("hero");
        Game game = play();
        assertThat(TestGame.problems(game))
                .singleElement()
                .asString()
                .contains("the mod \"m\"", "without the mod's override");
        assertThat(game.world().find("hero").x()).isEqualTo(TICKS - 1);
    }

    @Test
    void ofTwoOverridesOnlyTheFaultyOneIsTakenBack() {
        hero(STEP);
        mod("n", "");
        type("m", "hero", script("overrides = true", "function T:update() error('no') end"));
        type("n", "hero", script("overrides = true", "function T:update() T.super.update(self) self.y = self.x end"));
        place("hero");
        assertThat(assertHeroWalks("mods/m/").world().find("hero").y()).isEqualTo(TICKS);
    }

    @Test
    void anOverrideThatLeaksIsTakenBack() {
        hero(STEP);
        type(
                "m",
                "hero",
                script(
                        "overrides = true",
                        "function T:update() T.super.update(self)"
                                + " self.log = self.log or {} self.log[#self.log + 1] = ('x'):rep(200000) end"));
        place("hero");
        assertHeroWalks("mods/m/scripts/entities/hero.lua:2");
    }

    @Test
    void aFunctionThatAModPutsInThePlaceOfTheHerosIsTakenOut() {
        hero(STEP);
        mod("m", "onMap = function() world:find('hero').update = function() error('no') end end");
        place("hero");
        assertThat(play().world().find("hero").x()).isEqualTo(TICKS - 1);
    }

    @Test
    void theCallerIsNotStoppedForTheResultThatItDidNotGet() {
        hero(STEP + " self.y = self.y + world:find('shrine'):blessing()");
        type("m", "shrine", script("", "function T:blessing() return self.power * 2 end"));
        place("hero", "shrine");
        assertHeroWalks("shrine.lua:2");
    }

    @Test
    void aCallerThatCatchesErrorsGetsThem() {
        hero("""
                local shrine = world:find('shrine')
                local function deep(n) if n == 0 then shrine:use() return 0 end return deep(n - 1) + 0 end
                assert(not pcall(shrine.use, shrine) and not pcall(deep, 500))
                assert(not coroutine.resume(coroutine.create(shrine.use), shrine))
                """ + STEP);
        type("m", "shrine", script("", "function T:use() error('no') end"));
        place("hero", "shrine");
        Game game = play();
        assertThat(TestGame.problems(game)).isEmpty();
        assertThat(game.world().find("hero").x()).isEqualTo(TICKS);
    }

    @Test
    void aMethodMayWaitInTheCallersTaskAndFailLater() {
        files.script("hero", script("", """
                function T:init() self:start('pray') end
                function T:pray() print(world:find('shrine'):use(1)) world:find('shrine'):use() print('on') end
                function T:update() %s end""".formatted(STEP)));
        type("m", "shrine", script("", "function T:use(n) wait(0.1) while not n do end return n + 1 end"));
        place("hero", "shrine");
        assertHeroWalks("shrine.lua:2");
        assertThat(files.printed).containsExactly("2", "on");
    }

    @Test
    void aGameThatIsSavedAtAnyTickOfTheseFaultsGoesOnTheSame() {
        files.file("scripts/game.lua", "return { engine = '0.2' }").script("hero", script("", """
                function T:init() self:start('pray') end
                function T:pray() while true do world:find('shrine'):use() wait() end end
                function T:update() %s end""".formatted(STEP)));
        type("m", "shrine", script("", "function T:use() self.y = self.y + 1 wait(0.05) error('no') end"));
        type("m", "hero", script("overrides = true", """
                function T:update() self.y = self.y + 1 assert(self.y < 6) T.super.update(self) end"""));
        place("hero", "shrine");
        Game whole = play();
        assertThat(whole.world().find("hero").x()).isEqualTo(TICKS);
        Path save = outside.resolve("a.save");
        for (int tick = 1; tick < 10; tick++) {
            TestGame.run(files.start(), tick).save(save);
            Game resumed = TestGame.run(files.setup().load(save), TICKS - tick);
            for (String name : new String[] {"hero", "shrine"}) {
                assertThat(EntityState.of(resumed.world().find(name)).box())
                        .as("%s, saved in tick %d", name, tick)
                        .isEqualTo(EntityState.of(whole.world().find(name)).box());
            }
        }
    }

    @Test
    void aCostlyMethodDrainsItsOwnersBudget() {
        hero("world:find('shrine'):use() " + STEP);
        type("m", "shrine", script("", "function T:use() for i = 1, 1e6 do end end"));
        place("hero", "shrine");
        assertHeroWalks("limits.workPerTick");
    }

    @Test
    void aModThatPassesNonsenseToTheGameIsToBlame() {
        files.script("hero", script("", "function T:hurt(n) self.y = n + 1 end function T:update() " + STEP + " end"));
        type("m", "imp", script("", "function T:update() world:find('hero'):hurt({}) end"));
        place("hero", "imp");
        assertThat(stopped(assertHeroWalks("(called by the mod \"m\")"), "imp")).isTrue();
    }

    @Test
    void butNotForAMethodOfTheGameThatTakesNothingNorForOneOfAnotherMod() {
        files.script("chest", script("", "function T:open() self.n = self.n + 1 end"));
        type("m", "shrine", script("", "function T:use(who) self.n = self.n + 1 end"));
        mod("n", "");
        type(
                "n",
                "imp",
                script("", "function T:update() world:find('chest'):open() world:find('shrine'):use(self) end"));
        place("chest", "shrine", "imp");
        Game game = play();
        assertThat(stopped(game, "chest") && stopped(game, "shrine") && !stopped(game, "imp"))
                .isTrue();
    }

    @Test
    void aJavaEntityGoesOnToo() {
        type("m", "shrine", script("", "function T:use() error('no') end"));
        place("hero", "shrine");
        Game game = TestGame.run(
                files.setup()
                        .types(types -> types.register("hero", Pilgrim::new))
                        .start(),
                TICKS);
        assertThat(game.world().find("hero").x()).isEqualTo(TICKS);
        assertThat(stopped(game, "shrine")).isTrue();
    }

    @Test
    void theWorkOfWhatAModSpawnsIsTheModsAlsoAfterLoading() {
        hero("for i = 1, 20000 do end " + STEP);
        mod("m", "onMap = function() for i = 1, 100 do world:spawn('hero') end end");
        place("hero");
        assertHeroWalks("(spawned by the mod \"m\")");

        Path save = outside.resolve("a.save");
        files.start().save(save);
        Game loaded = TestGame.run(files.setup().load(save), TICKS);
        assertThat(loaded.world().find("hero").x()).isEqualTo(TICKS);
    }

    public static final class Pilgrim extends Entity {
        @Override
        protected void update(double dt) {
            world().find("shrine").call("use");
            setX(x() + 1);
        }
    }

    private void hero(String update) {
        files.script("hero", script("", "function T:update() " + update + " end"));
    }

    private static String script(String options, String methods) {
        return "local T = entity { " + options + " }\n" + methods + "\nreturn T";
    }

    private Game play() {
        return TestGame.run(files.start(), TICKS);
    }

    private Game assertHeroWalks(String inProblem) {
        Game game = play();
        assertThat(TestGame.problems(game)).singleElement().asString().contains(inProblem);
        assertThat(game.world().find("hero").x()).isEqualTo(TICKS);
        return game;
    }

    private static boolean stopped(Game game, String name) {
        return EntityState.of(game.world().find(name)).stopped;
    }
}
