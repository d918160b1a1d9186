package dev.tilewright.desktop.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tilewright.desktop.Call;
import dev.tilewright.desktop.starter.Starter;
import dev.tilewright.game.Game;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class NewCommandTest {
    @TempDir
    Path folder;

    @Test
    void eachTemplateIsCleanTestedAndSetUpForEditors() {
        for (String template : Starter.TEMPLATES) {
            assertEquals(
                    0, Call.in(folder, "new", template, "--template", template).status());
            assertEquals(new Call(0, "no problems\n", ""), Call.in(folder, "check", "--strict", template));
            Call tests = Call.in(folder, "test", template);
            assertTrue(tests.out().contains("3 passed, 0 failed"), tests::toString);
            assertEquals(new Call(0, "the editors' files are up to date\n", ""), Call.in(folder, "types", template));
        }
    }

    @Test
    void theKeyForReadingShowsWhereItWorks() throws IOException {
        Call.in(folder, "new", ".");
        Files.writeString(folder.resolve("scripts/tests/hint.lua"), """
                test("hint", function(t)
                  local hint = world.player:status()[2]
                  t:falsy(hint.visible())
                  t:hold("left", 12)
                  t:hold("up", 12)
                  t:truthy(hint.visible())
                  t:tap("action")
                  t:equal(t:readDialogue(), { "Find every gem, and mind the crabs." })
                end)
                """);
        Call call = Call.in(folder, "test", "--only", "hint");
        assertEquals(0, call.status(), call::toString);
    }

    @Test
    void everyGemOfThePlatformerCanBeReached() throws IOException {
        Call.in(folder, "new", ".", "--template", "platformer");
        Files.writeString(folder.resolve("scripts/tests/route.lua"), """
                test("route", function(t)
                  local player = world:first("player")
                  for _, crab in ipairs(world:all("crab")) do crab:remove() end
                  -- The columns to walk to, or if negative to jump to.
                  for _, column in ipairs { 7, -9, 10, -13, -16, 19, -23, -24, 26, -30, -31, -34, 37, 36 } do
                    local goal = math.abs(column) * 16
                    local way = goal > player.x and "right" or "left"
                    t:waitUntil(function() return player.body.grounded or ui.ending end)
                    if column < 0 then t:press("jump") end
                    t:press(way)
                    t:waitUntil(function() return math.abs(player.x - goal) < 2 or ui.ending end)
                    t:release(way)
                    t:waitUntil(function() return player.body.grounded or ui.ending end)
                    t:release("jump")
                    t:tick()
                  end
                  t:equal(player.gems, 6)
                end)
                """);
        Call call = Call.in(folder, "test", "--only", "route");
        assertEquals(0, call.status(), call::toString);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theFoldersNameIsTheTitleAndStaysText() {
        String name = "Bob's \"big\" \\ $1 ]] %mapfile";
        Call call = Call.in(folder, "new", "games/" + name);
        assertTrue(call.out().contains("run 'games/Bob'\\''s \"big\" \\ $1 ]] %mapfile'"), call::toString);
        assertEquals(
                name,
                Game.in(folder.resolve("games/" + name)).start().settings().title());
    }

    @Test
    void writesNothingWhenAFileOfTheGameIsInTheWay() throws IOException {
        for (String path : List.of("scripts/game.lua", "scripts")) {
            Path game = Files.createTempDirectory(folder, "game");
            Files.createDirectories(game.resolve(path).getParent());
            Files.writeString(game.resolve(path), "mine");
            Call call = Call.in(game, "new", ".");
            assertEquals(2, call.status());
            assertTrue(call.err().contains(game.resolve(path) + " exists already"), call::toString);
            assertEquals("mine", Files.readString(game.resolve(path)));
            assertFalse(Files.exists(game.resolve("assets")));
        }
    }

    @Test
    void keepsTheFilesThatAGameCanDoWithout() throws IOException {
        List<String> mine = List.of("README.md", ".gitignore", ".luarc.json", "mine.tiled-project");
        for (String path : mine) {
            Files.writeString(folder.resolve(path), "{}");
        }
        assertEquals(0, Call.in(folder, "new", ".").status());
        for (String path : mine) {
            assertEquals("{}", Files.readString(folder.resolve(path)));
        }
        assertEquals(0, Call.in(folder, "check", "--strict").status());
    }

    @Test
    void anUnknownTemplateIsAWrongCall() {
        assertEquals(2, Call.in(folder, "new", "game", "--template", "shooter").status());
        assertFalse(Files.exists(folder.resolve("game")));
    }
}
