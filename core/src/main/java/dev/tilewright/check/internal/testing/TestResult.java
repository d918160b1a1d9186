package dev.tilewright.check.internal.testing;

import dev.tilewright.problem.Problem;
import java.time.Duration;
import java.util.List;

/**
 * How one test went. A file that does not load counts as one test that has failed.
 *
 * @param failures its own failure and the errors of the game that it played
 * @param printed the lines that it and the game's scripts printed
 */
public record TestResult(String file, String name, List<Problem> failures, List<String> printed, Duration time) {
    public boolean passed() {
        return failures.isEmpty();
    }
}
