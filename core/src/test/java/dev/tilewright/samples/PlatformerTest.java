package dev.tilewright.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tilewright.game.Game;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class PlatformerTest {
    private final Sample sample = new Sample(Path.of("../examples/platformer"));

    @Test
    void canBeWon() {
        Game game = Sample.playTo("won", new PlatformerBot(sample.start(), true));

        assertEquals("assets/maps/peaks.tmx", game.world().map());
        assertTrue(Bot.number(game.world().first("fox"), "berries") >= 20);
    }

    @Test
    @Tag("slow")
    void canBeSavedAtAnyTickAndWonFromThere() {
        sample.assertSurvivesSaving(game -> new PlatformerBot(game, true));
    }

    @Test
    void canBeLost() {
        Game game = Sample.playTo("lost", new PlatformerBot(sample.start(), false));

        assertEquals(0, Bot.number(game.world().first("fox"), "lives"));
    }

    @Test
    void theDemoWins() throws IOException {
        sample.assertDemoWins(new PlatformerBot(sample.start(), true));
    }
}
