package dev.tilewright.desktop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The games that come with the engine pass its own tools. */
class SampleGamesTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final List<String> GAMES = List.of(".", "examples/platformer");

    @Test
    void passTheirOwnTests() {
        for (String game : GAMES) {
            Call call = Call.in(ROOT, "test", game);
            assertEquals(0, call.status(), call::toString);
            assertTrue(call.out().matches("(?s).*\\n[1-9]\\d* passed, 0 failed\\s*"), call::toString);
        }
    }
}
