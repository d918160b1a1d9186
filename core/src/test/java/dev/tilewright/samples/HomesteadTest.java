package dev.tilewright.samples;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class HomesteadTest {
    private final Sample sample = new Sample(Path.of("../examples/homestead"));

    @Test
    @Tag("slow")
    void canBeWonThoughItIsLoadedAgainAndAgain() {
        // Often while a story is told, so that each cutscene is saved between its lines and within its commands.
        Sample.playTo(
                "won",
                new HomesteadBot(sample.start())
                        .afterEachTick(game -> game.world().tick() % (game.ui().talking() ? 97 : 997) == 0
                                ? Sample.reloaded(game)
                                : game));
    }

    @Test
    void theDemoWins() throws IOException {
        sample.assertDemoWins(new HomesteadBot(sample.start()));
    }
}
