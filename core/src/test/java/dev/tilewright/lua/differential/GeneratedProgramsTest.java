package dev.tilewright.lua.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.tilewright.lua.Lua.Tier;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs written from seeds behave alike on lua5.2 and on every tier. One that does not is shown shrunk. */
class GeneratedProgramsTest {
    private static final long BUDGET = 500_000_000;

    static LongStream seeds() {
        return Effort.seeds(16);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void theInterpreterPrintsWhatLuaPrints(long seed, @TempDir Path folder) {
        String body = ProgramGenerator.body(seed);
        Outcome expected = new ReferenceLua(folder, Duration.ofMinutes(1)).run(ProgramGenerator.PRELUDE + body);
        assertThat(expected.succeeded()).as(expected.output()).isTrue();
        assertThat(expected.output()).isNotEmpty();

        Outcome actual = run(Tier.INTERPRETER, body).outcome();
        if (!actual.equals(expected)) {
            // Dropping lines can make a loop endless.
            ReferenceLua impatient = new ReferenceLua(folder, Duration.ofSeconds(1));
            failShrunk(seed, body, actual.differencesFrom(expected), shorter -> {
                Outcome reference = impatient.run(ProgramGenerator.PRELUDE + shorter);
                return reference.succeeded()
                        && !reference.equals(run(Tier.INTERPRETER, shorter).outcome());
            });
        }
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void everyTierPrintsAndCountsWhatTheInterpreterDoes(long seed) {
        String body = ProgramGenerator.body(seed);
        OurLua expected = run(Tier.INTERPRETER, body);
        assertThat(expected.outcome().succeeded())
                .as(expected.outcome().output())
                .isTrue();

        for (Tier tier : Tier.values()) {
            OurLua actual = tier == Tier.INTERPRETER ? expected : run(tier, body);
            if (!actual.equals(expected)) {
                String differences = "%s counts %d steps and %d bytes, the interpreter %d and %d%s"
                        .formatted(
                                tier,
                                actual.work(),
                                actual.allocated(),
                                expected.work(),
                                expected.allocated(),
                                actual.outcome().differencesFrom(expected.outcome()));
                failShrunk(seed, body, differences, shorter -> {
                    OurLua interpreted = run(Tier.INTERPRETER, shorter);
                    return interpreted.outcome().succeeded() && !interpreted.equals(run(tier, shorter));
                });
            }
        }
    }

    private static OurLua run(Tier tier, String body) {
        return OurLua.run(tier, ProgramGenerator.PRELUDE + body, BUDGET);
    }

    private static void failShrunk(long seed, String body, String differences, Predicate<String> differs) {
        fail(
                "seed %d: %s%nAfter prelude.lua, this differs too:%n%s",
                seed, differences, Shrinker.shrink(body, differs));
    }
}
