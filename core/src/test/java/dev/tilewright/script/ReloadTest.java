package dev.tilewright.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.lua.Table;
import dev.tilewright.world.Entity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.luaj.vm2.LuaValue;

class ReloadTest extends ScriptTest {
    @Test
    void entitiesKeepTheirStateAndTakeTheNewMethodsAndSubtypesFollow() {
        type(
                "a",
                "",
                "function T:init() self.n = 0 end function T:update() self.n = self.n + 1 end function T:old() end");
        type("b", "extends = 'a'", "function T:update() T.super.update(self) end");
        place("a", "b");
        Game game = play(2);
        type("a", "properties = { added = 1 }, aliases = 'c'", "function T:update() self.n = self.n + 10 end");
        reload(game, "entities/a");
        game.tick();
        for (Entity entity : game.world().all()) {
            assertEquals(12, entity.get("n", int.class));
            assertFalse(entity.responds("old"));
        }
        assertEquals(1.0, game.world().spawn("b").get("added"));
        assertEquals("a", game.world().spawn("c").type());
    }

    @ParameterizedTest
    @ValueSource(strings = {"function T:update(", "function T:update() end error('late')"})
    void aMistakeLeavesTheLastGoodVersionUntilItIsMended(String body) {
        type("a", "properties = { word = 'good' }", "function T:update() print(self.word) end");
        place("a");
        Game game = play(0);
        type("a", "", body);
        reload(game, "entities/a");
        game.tick();
        assertEquals(1, game.problems().size());
        assertEquals("good", game.world().spawn("a").get("word"));
        type("a", "", "function T:update() print('mended') end");
        reload(game, "entities/a");
        game.tick();
        assertEquals(List.of(), TestGame.problems(game));
        assertPrinted("good", "mended", "mended");
    }

    @Test
    void aModuleChangesInPlaceAndThoseThatTookFromItFollow() {
        String vector = """
                local V = savable("vec", { size = %d })
                V.__index = V
                function V.new() return setmetatable({}, V) end
                function V:word() return "%s" end
                return V""";
        files.file("scripts/lib/vector.lua", vector.formatted(1, "old"));
        files.file("scripts/lib/tuning.lua", "return { double = require('vector').size * 2 }");
        type("a", "", """
                local V, double = require("vector"), require("tuning").double
                function T:init() self.v = V.new() end
                function T:update() print(self.v:word(), double, getmetatable(V.new()) == getmetatable(self.v)) end""");
        type("b", "", "");
        place("a");
        Game game = play(1);
        Table before = game.scripts().tableClasses().find("vec");
        files.file("scripts/lib/vector.lua", vector.formatted(4, "new"));
        reload(game, "lib/vector");
        game.tick();
        assertPrinted("old 2 true", "new 8 true");
        assertSame(before, game.scripts().tableClasses().find("vec"));
    }

    @Test
    void aTypeCanGainATouch() {
        type("a", "", "");
        place("a", "a");
        Game game = play(1);
        type("a", "", "function T:touch(other) print(other.id) end");
        reload(game, "entities/a");
        game.world().first("a").setX(30);
        game.tick();
        assertPrinted("2", "1");
    }

    @Test
    void mendingAModuleBringsInTheTypesThatItHeldBack() {
        files.file("scripts/lib/m.lua", "return {");
        type("z", "", "require('m')");
        type("a", "extends = 'z'", "");
        Game game = files.start();
        assertEquals(2, game.problems().size());
        files.file("scripts/lib/m.lua", "return {}");
        reload(game, "lib/m");
        assertTrue(game.world().spawn("a").is("z"));
        assertEquals(List.of(), TestGame.problems(game));
    }

    @Test
    void reloadingAgainAndAgainRetainsNoMore() {
        files.file("scripts/lib/m.lua", "local M = savable('m', {}) function M.f() return M end return M");
        type("a", "", "local M = require('m') function T:update() M.f() end");
        place("a");
        Game game = play(1);
        long[] retained = new long[2];
        for (int i = 0; i < 40; i++) {
            reload(game, "lib/m");
            game.tick();
            List<LuaValue> roots = new ArrayList<>();
            game.scripts().owners().get(0).forEachValue(roots::add);
            retained[Math.min(1, i / 5)] = game.scripts().lua().measure(List.of(roots))[0];
        }
        assertEquals(retained[0], retained[1]);
    }

    private static void reload(Game game, String script) {
        Path file =
                game.files().find("scripts/" + script + ".lua").orElseThrow().source();
        assertTrue(game.scripts().refresh(Set.of(file)));
    }
}
