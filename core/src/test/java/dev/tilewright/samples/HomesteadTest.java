package dev.tilewright.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.world.internal.input.InputScript;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class HomesteadTest {
    private final Sample sample = new Sample(Path.of("../examples/homestead"));
    private final Path demo = sample.folder().resolve("scripts/tests/demo.input");

    @Test
    void theDemoWins() throws IOException {
        if (System.getenv("TILEWRIGHT_RECORD_DEMO") != null) {
            HomesteadBot bot = new HomesteadBot(sample.start());
            try {
                bot.play();
            } finally {
                Files.writeString(demo, bot.input());
            }
        }
        assertDemoWins(false);
    }

    @Test
    @Tag("slow")
    void theDemoWinsThoughItIsLoadedAgainAndAgain() throws IOException {
        assertDemoWins(true);
    }

    private void assertDemoWins(boolean reloads) throws IOException {
        Game game = sample.start();
        InputScript script = new InputScript(
                Files.readString(demo), "demo.input", game.input().bindings(), game.problems());
        int told = 0;
        for (int tick = 1; tick < script.length() + 60 && game.ui().ending() == null; tick++) {
            game.tick(script.frameAt(tick));
            // Mostly while a story is told, so that cutscenes are saved between their lines and within their commands.
            if (reloads && (game.ui().talking() ? ++told % 67 == 0 : tick % 997 == 0)) {
                game = Sample.reloaded(game);
            }
        }
        assertEquals(List.of(), TestGame.problems(game));
        assertEquals(
                "won",
                game.ui().ending(),
                "if the game was meant to change, run this test with TILEWRIGHT_RECORD_DEMO=1 to record a new demo");
    }
}
