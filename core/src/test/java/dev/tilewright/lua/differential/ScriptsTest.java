package dev.tilewright.lua.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.lua.Lua.Tier;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The scripts in {@code conformance} and {@code fuzz} print on every tier what they print on lua5.2. */
class ScriptsTest {
    private static final long BUDGET = 5_000_000_000L;
    private static final int ROUNDS = 400;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"base", "errors", "hot", "lexer", "library", "syntax"})
    void conformance(String name) {
        compare(Resources.text("conformance/common.lua") + Resources.text("conformance/" + name + ".lua"));
    }

    static Stream<Arguments> fuzzers() {
        return Stream.of("patterns", "format", "library")
                .flatMap(name -> Effort.seeds(1).mapToObj(seed -> Arguments.of(name, seed)));
    }

    @ParameterizedTest(name = "{0}, seed {1}")
    @MethodSource("fuzzers")
    void fuzz(String name, long seed) {
        compare("local SEED, ROUNDS = " + seed + ", " + ROUNDS + "\n"
                + Resources.text("fuzz/common.lua")
                + Resources.text("fuzz/" + name + ".lua"));
    }

    private void compare(String source) {
        Outcome expected = new ReferenceLua(folder, Duration.ofSeconds(30)).run(source);
        assertThat(expected.succeeded()).as(expected.output()).isTrue();
        assertThat(expected.output()).isNotEmpty();
        Set<List<Long>> counts = new HashSet<>();
        for (Tier tier : Tier.values()) {
            OurLua actual = OurLua.run(tier, source, BUDGET);
            counts.add(List.of(actual.work(), actual.allocated()));
            assertThat(counts).as("the steps and bytes up to %s", tier).hasSize(1);
            String differences = actual.outcome().differencesFrom(expected);
            assertThat(differences)
                    .withFailMessage("%s differs:%s", tier, differences)
                    .isEmpty();
        }
    }
}
