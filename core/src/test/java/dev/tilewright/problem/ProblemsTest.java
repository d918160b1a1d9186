package dev.tilewright.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ProblemsTest {
    private final Problems problems = new Problems();
    private final Location place = new Location("bat.lua", 9);

    @Test
    void aProblemIsOneLine() {
        assertThat(Problem.warning("odd", place, "two\nlines")).hasToString("bat.lua:9: warning: two\\nlines [odd]");
    }

    @Test
    void aRecurringProblemIsCounted() {
        for (int id = 1; id <= 1000; id++) {
            problems.reportRecurring(Problem.error("script-error", place, "bat " + id + " fell"));
        }
        assertThat(problems.all()).extracting(Problem::message).containsExactly("bat 1 fell (1000 times)");
    }

    @Test
    void anErrorAfterAFloodOfWarningsStillCounts() {
        for (int line = 1; line <= 20_000; line++) {
            problems.warning("odd", new Location("town.tmx", line), "odd");
        }
        problems.error("bad", place, "bad");
        assertThat(problems.size()).isEqualTo(10_002);
        assertThat(problems.hasErrors()).isTrue();
    }

    @Test
    void suggestsOnlyANearName() {
        List<String> known = List.of("slime", "bat", "chest");
        assertThat(Wording.didYouMean("slme", known)).isEqualTo("; did you mean \"slime\"?");
        assertThat(Wording.nearest("bta", known)).contains("bat");
        assertThat(Wording.didYouMean("dragon", known)).isEmpty();
    }
}
