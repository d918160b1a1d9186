package fireflies;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tilewright.game.Game;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class FireflyTest {
    @Test
    void driftsWithTheWind() {
        Game game = Game.in(Path.of("")).service(Wind.class, seconds -> 30).start();
        Firefly firefly = game.world().all(Firefly.class).get(0);
        double before = firefly.x();
        for (int tick = 0; tick < 60; tick++) {
            game.tick();
        }
        assertEquals(before + 30, firefly.x(), 0.001);
        assertEquals(List.of(), game.problems().all());
    }
}
