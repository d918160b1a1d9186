package dev.tilewright.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tilewright.TestGame;
import dev.tilewright.problem.Problem;
import java.util.List;

/** Compares what a check finds with what it should. */
final class Findings {
    private Findings() {}

    /** There must be just these problems, in order. In each, {@code …} stands for any text. */
    static void expect(TestGame game, String... wanted) {
        List<String> found =
                Checker.check(game.setup()).stream().map(Problem::toString).toList();
        assertEquals(wanted.length, found.size(), () -> String.join("\n", found));
        for (int i = 0; i < wanted.length; i++) {
            String pattern = ".*\\Q" + wanted[i].replace("…", "\\E.*\\Q") + "\\E.*";
            assertTrue(found.get(i).matches(pattern), "wanted " + wanted[i] + "\ngot " + found.get(i));
        }
    }
}
