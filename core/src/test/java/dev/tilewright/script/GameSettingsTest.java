package dev.tilewright.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import dev.tilewright.game.Game;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GameSettingsTest extends ScriptTest {
    @Test
    void gameLuaGivesTheSettings() {
        files.objects("assets/town.tmx", "");
        files.file("scripts/lib/names.lua", "return { title = 'Slimes 🐸' }");
        files.file("scripts/game.lua", """
                return { title = require("names").title, start = "assets/town.tmx", tickRate = 30, own = { list = { 1, 2 } } }""");
        Game game = play(0);
        assertEquals("Slimes 🐸", game.settings().title());
        assertEquals("assets/town.tmx", game.world().map());
        assertEquals(1 / 30.0, game.world().dt());
        assertEquals(List.of(1.0, 2.0), game.settings().get("own.list", List.class, List.of()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void aWrongSettingIsReportedAtItsLine(String lineEnd) {
        files.file("scripts/game.lua", """
                -- width = 1, {
                local tickRate = 5 --[==[ ]] tickRate = {
                ]==]
                return {
                  ui = { note = "width = }", width = 3,
                    speed = -1 },
                  ["tickRate"] = 0,
                  width = "wide",
                }""".replace("\n", lineEnd));
        assertEquals(
                List.of(6, 7, 8),
                files.start().problems().all().stream()
                        .map(problem -> problem.location().line())
                        .sorted()
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            return { title = }      | syntax-error
            error('no')             | script-error
            return 5                | bad-setting
            title = 'no return'     | bad-setting""")
    void withAMistakeTheGameStartsOnTheDefaults(String text, String code) {
        files.file("scripts/game.lua", text);
        assertLinesMatch(List.of("scripts/game.lua:1: error: .* \\[" + code + "]"), problemsAfter(1));
    }

    @Test
    void anEmptyFileIsAGame() {
        files.file("scripts/game.lua", "");
        assertEquals(1, play(1).world().tick());
    }
}
