package dev.tilewright.game.internal.mods;

import static dev.tilewright.TestGame.problems;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.game.Game;
import dev.tilewright.problem.Location;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadOrderTest extends ModdedGame {
    @Test
    void followsDependenciesAndThenTheId() {
        mod("a", "depends = { 'z' }, optional = { 'absent', 'm' }");
        mod("B", "version = 2.5");
        mod("m", "depends = { z = '>= 1' }");
        mod("z", "version = '1.0'");
        Game game = files.start();
        assertThat(game.mods().versions()).hasToString("{B=2.5, z=1.0, m=0, a=0}");
        assertThat(problems(game)).isEmpty();
    }

    @Test
    void aMissingDependencyTurnsOffJustThoseConcernedAndNamesThemAll() {
        mod("a", "depends = { 'gone', 'lost >= 2' }");
        mod("b", "depends = 'a'");
        mod("c", "depends = { 'b' }");
        mod("d", "optional = { 'a' }");
        Game game = files.start();
        assertThat(active(game)).containsExactly("d");
        assertThat(problems(game))
                .containsExactly("mods/a/mod.lua:2: error: \"a\" needs \"gone\" and \"lost >= 2\", which are not"
                        + " installed; the mods \"a\", \"b\" and \"c\" are off [missing-dependency]");
        assertThat(game.mods().all().get(3).reason()).isEqualTo("it needs \"b\", which cannot be loaded");
    }

    @Test
    void aCycleTurnsOffJustThoseConcernedAndNamesThemAll() {
        mod("a", "depends = { 'y' }");
        mod("ok", "");
        mod("x", "depends = { 'y', 'ok' }");
        mod("y", "depends = { 'z' }");
        mod("z", "depends = { 'x' }");
        Game game = files.start();
        assertThat(active(game)).containsExactly("ok");
        assertThat(problems(game))
                .containsExactly("mods/x/mod.lua:2: error: \"x\", \"y\" and \"z\" depend on each other in a circle;"
                        + " the mods \"x\", \"y\", \"z\" and \"a\" are off [dependency-cycle]");
    }

    @Test
    void aCircleThroughAnOptionalDependencyCostsNothing() {
        mod("a", "optional = { 'c' }");
        mod("b", "depends = { 'c' }");
        mod("c", "optional = { 'b', 'c' }");
        assertThat(active(files.start())).containsExactly("c", "a", "b");
    }

    @Test
    void theWrongVersionIsNamed() {
        mod("a", "depends = { 'lib >= 1.10' }");
        mod("lib", "version = '1.9'");
        Game game = files.start();
        assertThat(active(game)).containsExactly("lib");
        assertThat(problems(game))
                .containsExactly("mods/a/mod.lua:2: error: \"a\" needs \"lib >= 1.10\", but version 1.9 is installed;"
                        + " the mod \"a\" is off [wrong-version]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lib               | 0.1      | true
            lib>=1.2          | 1.2.0    | true
            lib > 1.2         | 1.2.0    | false
            lib >= 1.2, < 2   | 1.10     | true
            lib >= 1.2 < 2    | 2.0      | false
            lib <= 2          | v2       | true
            lib 1.2           | 1.2.7    | true
            lib 1.2           | 1.20     | false
            lib = 1.2         | 1.2.7    | false
            lib >= 2.0        | 2.0-beta | false
            lib >= 2.0-alpha  | 2.0-beta | true
            """)
    void rangesCompareNumbers(String written, String version, boolean accepted) {
        Dependency dependency = Dependency.parse(written, false, Location.of("mod.lua"));
        assertThat(dependency.id()).isEqualTo("lib");
        assertThat(dependency.accepts(Version.parse(version).orElseThrow())).isEqualTo(accepted);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            version = = 1             | syntax-error
            version = 'new'           | bad-mod
            depends = { {} }          | bad-mod
            depends = { 'x >= soon' } | bad-mod
            onMap = 3                 | bad-mod
            name = nothing.here       | script-error
            """)
    void aMistakeInModLuaCostsOnlyThatMod(String settings, String code) {
        mod("bad", settings);
        mod("good", "");
        Game game = files.start();
        assertThat(active(game)).containsExactly("good");
        assertThat(problems(game))
                .singleElement()
                .asString()
                .startsWith("mods/bad/mod.lua:2: error: ")
                .endsWith("; the mod \"bad\" is off [" + code + "]");
    }

    @Test
    void nothingRunsOfAModThatThePlayerHasTurnedOff() {
        mod("a", "version = print('ran')");
        mod("b", "depends = { 'a' }");
        ModChoices choices = new ModChoices(outside.resolve("data"));
        choices.set("A", false);
        Game game = files.setup().chooseMods((title, id) -> choices.isOn(id)).start();
        assertThat(game.mods().all()).extracting(Mod::state).containsExactly(Mod.State.OFF, Mod.State.OFF);
        assertThat(files.printed).isEmpty();
        assertThat(problems(game)).isEmpty();

        choices.set("a", true);
        assertThat(active(game.setup().start())).containsExactly("a", "b");
    }

    @Test
    void aNamedModStandsInForTheInstalledOne() {
        mod("a", "version = '1'");
        files.file("../work/a/mod.lua", "return { version = '2' }");
        Game game = files.setup().mod(outside.resolve("work/a")).start();
        assertThat(game.mods().versions()).hasToString("{a=2}");
        assertThat(problems(game)).isEmpty();
    }
}
