package dev.tilewright.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import dev.tilewright.game.internal.save.disk.ScratchSlots;
import dev.tilewright.problem.Problems;
import dev.tilewright.world.internal.input.InputFrame;
import dev.tilewright.world.internal.input.InputScript;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * No feature hides state. Each game that comes with the engine, found by its folder, plays its demo through rollbacks and
 * through saves, and must end as the unbroken game does.
 */
@Tag("slow")
class SampleStateTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    /** With -Dtilewright.ticks=N, more of each demo is played. */
    private static final int TICKS = Integer.getInteger("tilewright.ticks", 1800);

    private static final int TICKS_BETWEEN_SAVES = 199;

    @TempDir
    Path scratch;

    @TestFactory
    Stream<DynamicTest> aRollbackPrintsWhatAPlainRunDoes() throws IOException {
        return games().map(game -> DynamicTest.dynamicTest(ROOT.relativize(game) + "/", () -> {
            Call plain = simulate(game, TICKS);
            assertThat(plain.status()).as(plain.err()).isZero();
            assertThat(simulate(game, TICKS, "--rollback", "3")).isEqualTo(plain);
        }));
    }

    @TestFactory
    Stream<DynamicTest> savingAndLoadingChangesNothing() throws IOException {
        return games().map(game -> DynamicTest.dynamicTest(ROOT.relativize(game) + "/", () -> {
            GameSetup setup = Game.in(game).output(line -> {}).wrapSlots(players -> new ScratchSlots());
            Game unbroken = setup.start();
            Game resumed = setup.start();
            InputScript script = new InputScript(
                    Files.readString(inputOf(game)), "demo", unbroken.input().bindings(), new Problems());
            for (int tick = 1; tick <= TICKS; tick++) {
                InputFrame frame = script.frameAt(tick);
                unbroken.tick(frame);
                resumed.tick(frame);
                if (tick % TICKS_BETWEEN_SAVES == 0 || tick == TICKS) {
                    assertThat(resumed.hash()).as("at tick %d", tick).isEqualTo(unbroken.hash());
                    resumed.save(scratch.resolve("game.save"));
                    assertThat(resumed.problems().all()).isEmpty();
                    resumed = setup.load(scratch.resolve("game.save"));
                    assertThat(resumed.hash()).as("as loaded at tick %d", tick).isEqualTo(unbroken.hash());
                }
            }
        }));
    }

    /** A game with a pom has classes that only its own build makes. */
    private static Stream<Path> games() throws IOException {
        try (Stream<Path> examples = Files.list(ROOT.resolve("examples"))) {
            List<Path> games = examples.filter(game ->
                            Files.exists(game.resolve("scripts/game.lua")) && !Files.exists(game.resolve("pom.xml")))
                    .sorted()
                    .toList();
            assertThat(games).isNotEmpty();
            return Stream.concat(Stream.of(ROOT), games.stream());
        }
    }

    private Path inputOf(Path game) throws IOException {
        Path demo = game.resolve("scripts/tests/demo.input");
        return Files.exists(demo)
                ? demo
                : Files.writeString(scratch.resolve("walk.input"), "1 +right\n90 -right\n90 +down\n120 +action\n");
    }

    /** In a process of its own, so that its slots and its profile are empty. */
    private Call simulate(Path game, int ticks, String... options) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of(
                "simulate",
                game.toString(),
                "--json",
                "--ticks",
                "" + ticks,
                "--input",
                inputOf(game).toString()));
        arguments.addAll(List.of(options));
        return Call.apart(
                Main.class, Files.createTempDirectory(scratch, "run"), Map.of(), arguments.toArray(String[]::new));
    }
}
