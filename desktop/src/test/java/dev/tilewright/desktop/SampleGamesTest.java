package dev.tilewright.desktop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tilewright.check.internal.editors.EditorFiles;
import dev.tilewright.game.Game;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The games that come with the engine pass its own tools. */
class SampleGamesTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final List<String> GAMES = List.of(".", "examples/platformer", "examples/homestead");

    @Test
    void passTheirOwnTests() {
        for (String game : GAMES) {
            Call call = Call.in(ROOT, "test", game);
            assertEquals(0, call.status(), call::toString);
            assertTrue(call.out().matches("(?s).*\\n[1-9]\\d* passed, 0 failed\\s*"), call::toString);
        }
    }

    @Test
    void areCleanUnderAStrictCheck() {
        for (String game : GAMES) {
            assertEquals(new Call(0, "no problems\n", ""), Call.in(ROOT, "check", "--strict", game));
        }
    }

    @Test
    void homesteadTakesItsMod() {
        String game = "examples/homestead";
        String mod = "examples/mods/beekeeper";
        assertEquals(new Call(0, "no problems\n", ""), Call.in(ROOT, "check", "--strict", game, "--mod", mod));
        Call call = Call.in(ROOT, "test", game, "--mod", mod, "--only", "sunflower");
        assertTrue(call.out().contains("2 passed, 0 failed"), call::toString);
    }

    @Test
    void homesteadTranslatesAllItsOwnTexts() {
        Call call = Call.in(ROOT, "translate", "--check", "examples/homestead");
        assertTrue(call.out().contains("assets/lang/de.json"), call::toString);
        assertEquals(
                List.of(),
                call.out()
                        .lines()
                        .filter(line -> line.contains(" lacks ") && !line.startsWith("the menus"))
                        .toList());
    }

    @Test
    void haveTheirTypesInTheirTiledProjects() {
        for (String game : GAMES) {
            List<String> stale =
                    new ArrayList<>(new EditorFiles(Game.in(ROOT.resolve(game)).prepare()).stale());
            stale.removeIf(path -> path.startsWith(".tilewright/") || path.endsWith(".tiled-session"));
            assertEquals(List.of(), stale, "run ./tilewright types " + game);
        }
    }
}
