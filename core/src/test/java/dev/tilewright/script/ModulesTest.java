package dev.tilewright.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.tilewright.files.GameFiles;
import dev.tilewright.game.Game;
import dev.tilewright.lua.Table;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.script.bind.Tables;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModulesTest extends ScriptTest {
    @Test
    void aModuleRunsOnceUnderAnyOfItsNames() {
        files.file("scripts/lib/ai/steering.lua", "print('loading', ...) return {}");
        files.file("scripts/lib/pack/init.lua", "count = 1");
        type("a", "", """
                print(require("ai.steering") == require("AI.Steering"), require("pack"), count, require("math") == math)""");
        play(0);
        assertPrinted("loading ai.steering", "true true 1 true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../game", "..game", "/etc/x", "a/../b", "a//b", "a\\\\b", "", "a.", "a\\0"})
    void onlyDottedNamesAreTaken(String name) {
        type("a", "", "require('" + name + "')");
        assertLinesMatch(List.of("scripts/entities/a.lua:2: error: require takes a dotted name.*"), problemsAfter(0));
    }

    @Test
    void mistakesAreReportedWhereTheyAre() {
        files.file("scripts/lib/steering.lua", "\nlocal x = = 1");
        files.file("scripts/lib/one.lua", "require('two')").file("scripts/lib/two.lua", "require('one')");
        type("a", "", "require('stering')");
        type("b", "", "require('steering')");
        type("c", "", "require('steering')");
        type("d", "", "require('one')");
        assertLinesMatch(
                List.of(
                        "scripts/entities/a.lua:2: error: module 'stering' not found: there is no file "
                                + "scripts/lib/stering.lua; did you mean \"steering\"? [script-error]",
                        "scripts/lib/steering.lua:2: error: unexpected symbol near '=' [syntax-error]",
                        "scripts/lib/two.lua:1: error: modules require each other in a circle: .*"),
                problemsAfter(0));
    }

    @Test
    void anOwnerHasItsOwnGlobalsAndReachesOnlyTheModulesOfThoseItDependsOn() {
        files.file("scripts/lib/tools.lua", "secret = 'game' return function() return secret end");
        type("coin", "", "function T:init() print('plain', math.pi > 3, world.spawn ~= 0) end");
        files.file("extra/scripts/entities/coin.lua", """
                math.pi, secret = 0, "mod"
                rawset(world, "spawn", 0)
                local T = entity { overrides = true }
                function T:init() T.super.init(self) print(require("tools")(), secret) end
                return T""");
        Game game = play(0);
        Owner mod = game.scripts().addOwner("extra", GameFiles.in(files.folder.resolve("extra")));
        assertThrows(ProblemException.class, () -> new Console(mod).evaluate("require('tools')"));
        mod.dependOn(game.scripts().owners().get(0));
        mod.loadTypes();
        game.world().spawn("coin");
        assertPrinted("plain true true", "game mod");
    }

    @Test
    void metatablesAreKnownByTheirNames() {
        files.file("scripts/lib/geo/vector.lua", "return {}");
        type("a", "", "function T:init() self.v, self.w = require('geo.vector'), savable('bag', {}) end");
        place("a");
        Game game = play(0);
        Table state = Scripts.stateOf(game.world().find("a"));
        assertEquals(Set.of("v", "w"), Set.copyOf(Tables.names(state)));
        assertEquals("geo.vector", game.scripts().tableClasses().nameOf((Table) state.rawget("v")));
        assertSame(state.rawget("w"), game.scripts().tableClasses().find("bag"));
    }
}
