package dev.tilewright;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.check.Checker;
import dev.tilewright.game.Game;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The setting {@code engine}, and the list of what it changes. */
class ReleaseTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nil            | V0_1
            "0.1"          | V0_1
            "0.2"          | V0_2
            " v0.2.7"      | V0_2
            0.2            | V0_2
            { thrust = 3 } | V0_1
            { 1, 2 }       | V0_1""")
    void everyPartOfTheEngineKnowsTheGamesRelease(String value, Release release) {
        Game game = withEngine(value).start();

        assertThat(List.of(
                        game.settings().release(),
                        game.scripts().release(),
                        game.world().release()))
                .containsOnly(release);
        assertThat(TestGame.problems(game)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.3", "0.10", "1.0.0"})
    void aLaterReleaseIsRefusedByName(String later) {
        assertThatThrownBy(withEngine('"' + later + '"')::start)
                .isInstanceOf(ProblemException.class)
                .hasMessageContainingAll("scripts/game.lua:2: error", "for Tilewright " + later, "is Tilewright 0.2");
        assertThat(Checker.check(Game.in(folder))).map(Problem::code).containsExactly("newer-engine");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'diesel'", "''", "'0.0'", "8", "true"})
    void whatNamesNoReleaseIsAWarning(String value) {
        Game game = withEngine(value).start();

        assertThat(game.world().release()).isEqualTo(Release.V0_1);
        assertThat(TestGame.problems(game)).singleElement().asString().startsWith("scripts/game.lua:2: warning");
    }

    @Test
    void theLatestReleaseIsTheBuildsVersion() throws IOException {
        assertThat(Release.values()).endsWith(Release.LATEST);
        assertThat(Files.readString(Path.of("../pom.xml")))
                .containsPattern("<artifactId>tilewright</artifactId>\\s*<version>" + Release.LATEST + "\\.");
    }

    /** The row of {@code SPAWN_LAYER} begins with {@code | Spawn layer | 0.2 |}. */
    @Test
    void theManualHasARowForEachDifference() throws IOException {
        List<String[]> rows = Files.readAllLines(Path.of("../docs/upgrading.md")).stream()
                .dropWhile(line -> !line.startsWith("| Difference |"))
                .filter(line -> line.startsWith("|"))
                .map(line -> line.substring(1).strip().split("\\s*(?<!\\\\)\\|\\s*"))
                .toList();

        assertThat(rows)
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row).hasSize(4).doesNotContain(""));
        assertThat(rows.stream().skip(2).map(row -> letters(row[0]) + " " + row[1]))
                .containsExactlyInAnyOrderElementsOf(Stream.of(Difference.values())
                        .map(difference -> letters(difference.name()) + " " + difference.since())
                        .toList());
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    private TestGame withEngine(String value) {
        return new TestGame(folder).file("scripts/game.lua", "return {\n  engine = " + value + ",\n}");
    }
}
