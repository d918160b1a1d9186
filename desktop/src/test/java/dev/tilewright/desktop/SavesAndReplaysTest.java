package dev.tilewright.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tilewright.Jvm;
import dev.tilewright.TestGame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --save}, {@code --load}, {@code --record} and {@code --replay}. */
class SavesAndReplaysTest {
    private static final String DRIFTER = """
            local Drifter = entity {}
            function Drifter:update()
              local turn = math.random() * %d
              self:move(math.sin(turn) + input:axis("left", "right"), math.exp(-turn) * turn ^ 0.3)
              self.said = tostring(turn * 1e22) .. string.format("%%g", math.log(turn + 1))
            end
            return Drifter""";

    private TestGame files;

    @BeforeEach
    void write(@TempDir Path folder) {
        files = new TestGame(folder)
                .script("drifter", DRIFTER.formatted(7))
                .objects("<object id=\"1\" type=\"drifter\" x=\"8\" y=\"8\" width=\"8\" height=\"8\"/>\n")
                .file("keys.input", "30 +right\n150 -right\n160 left=0.25\n");
    }

    @Test
    void twoHalvesWithASaveBetweenAreOneRun() {
        Call whole = simulate("--ticks 200 --seed 3 --input keys.input --json");

        simulate("--ticks 100 --seed 3 --input keys.input --save saves/half.save");

        assertThat(whole.out()).containsPattern("\"hash\": ?\"[0-9a-f]{16}\"");
        assertThat(simulate("--ticks 100 --load saves/half.save --input keys.input --json"))
                .isEqualTo(whole);
    }

    @Test
    void aReplayThatBeginsFromASaveNeedsNoOtherFile() throws IOException {
        simulate("--ticks 100 --seed 3 --save half.save");
        Call played = simulate("--ticks 100 --load half.save --input keys.input --record bug.replay --json");
        Files.delete(files.folder.resolve("half.save"));

        assertThat(simulate("--replay bug.replay --json")).isEqualTo(played);
        assertThat(simulate("--replay bug.replay --ticks 5").out()).startsWith("tick 105 ");
        assertThat(simulate("--replay bug.replay --ticks 150").out()).startsWith("tick 250 ");
    }

    @Test
    void aReplayThatDepartsNamesTheTickAndFails() {
        simulate("--ticks 100 --record bug.replay");
        files.script("drifter", DRIFTER.formatted(8));

        Call call = simulate("--replay bug.replay");

        assertThat(call.status()).isEqualTo(1);
        assertThat(call.err()).startsWith("bug.replay:4: error: the game departs from the recording at tick 30");
    }

    @Test
    void badFilesAreErrorsAndBadCallsAreWrongCalls() {
        for (String arguments :
                List.of("--ticks 1 --load keys.input", "--replay keys.input", "--ticks 1 --save assets")) {
            assertThat(simulate(arguments).status()).as(arguments).isEqualTo(1);
        }
        for (String arguments : List.of(
                "--save a", "--ticks 1 --load none", "--replay none", "--replay keys.input --input keys.input")) {
            assertThat(simulate(arguments).status()).as(arguments).isEqualTo(2);
        }
    }

    @Test
    @Tag("slow")
    void aReplayIsTheSameWithNoCompiler() {
        assertReplaysIn(Jvm.own("-Xint"));
    }

    /** It looks beside the Java that runs the tests, as in {@code /usr/lib/jvm}. */
    @Test
    @Tag("slow")
    void aReplayIsTheSameOnJava25() throws IOException {
        try (Stream<Path> homes =
                Files.list(Path.of(System.getProperty("java.home")).getParent())) {
            Path home = homes.filter(path -> path.getFileName().toString().matches(".*\\b25\\b.*"))
                    .filter(path -> Files.isExecutable(path.resolve("bin/java")))
                    .findFirst()
                    .orElse(null);
            assumeTrue(home != null, "Java 25 is not installed beside this one");
            assertReplaysIn(Jvm.in(home));
        }
    }

    private void assertReplaysIn(Jvm jvm) {
        Call played = simulate("--ticks 400 --seed 9 --input keys.input --record run.replay --json");

        assertThat(jvm.run(
                        Main.class, "simulate", files.folder, "--json", "--replay", files.folder.resolve("run.replay")))
                .contains(played.out().strip());
    }

    private Call simulate(String arguments) {
        return Call.in(files.folder, ("simulate " + arguments).split(" "));
    }
}
