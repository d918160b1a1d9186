package dev.tilewright.game.saves;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import dev.tilewright.Jvm;
import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.game.internal.save.disk.SaveFile;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Kills real processes as they save, and lets them run out of room. */
class CrashTest extends SavingTest {
    private static final int KILLS = 200;

    private final List<String> texts = new ArrayList<>();
    private Path folder;
    private Path target;
    private Jvm writers;

    /** Writes two saves to one file in turn, and loads no game, so that it starts quickly. */
    static final class Writer {
        public static void main(String[] arguments) throws IOException {
            SaveFile file = new SaveFile(Path.of(arguments[0]));
            byte[][] saves = {Files.readAllBytes(Path.of(arguments[1])), Files.readAllBytes(Path.of(arguments[2]))};
            try {
                // Not for ever, in case the test itself is killed.
                for (int turn = 0; turn < 10_000; turn++) {
                    file.write(saves[turn % 2], new Problems());
                    System.out.println("saved");
                }
            } catch (ProblemException e) {
                System.out.println(e.problem());
            }
        }
    }

    @BeforeEach
    void makeTwoSaves() throws IOException, URISyntaxException {
        Game game = startWith("function T:init() self.ballast = string.rep('x', 100000) end");
        game.save(file);
        TestGame.run(game, 1).save(file);
        texts.addAll(List.of(Files.readString(file), Files.readString(Path.of(file + ".previous"))));
        folder = Files.createDirectory(files.folder.resolve("disk"));
        target = Files.copy(file, folder.resolve("slot.save"));
        List<String> classPath = new ArrayList<>();
        for (Class<?> needed : List.of(Writer.class, SaveFile.class, JsonFactory.class)) {
            classPath.add(Path.of(needed.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        writers = Jvm.own("-cp", String.join(File.pathSeparator, classPath));
    }

    @Test
    void aKillAtAnyMomentLeavesASaveThatLoads() throws IOException {
        Random random = new Random(8);
        int inMidWrite = 0;
        for (int kill = 0; kill < KILLS; kill++) {
            Process writer = new ProcessBuilder(command())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            assertThat(writer.inputReader().readLine()).isEqualTo("saved");
            LockSupport.parkNanos(random.nextInt(10_000_000));
            writer.destroyForcibly().onExit().join();

            assertThat(texts.indexOf(Files.readString(target)))
                    .as("the save after kill %d", kill)
                    .isNotNegative();
            assertThat(texts.indexOf(Files.readString(Path.of(target + ".previous"))))
                    .isNotNegative();
            inMidWrite += contents().size() > 2 ? 1 : 0;
        }

        assertThat(inMidWrite).as("kills that struck a write").isGreaterThan(KILLS / 20);
        setup().load(target).save(target);
        assertThat(contents()).containsExactly("slot.save", "slot.save.previous");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it needs ulimit")
    void aFullDiskLeavesTheSaveAndTheOneBefore() throws IOException {
        setup().load(target).save(target);
        String before = Files.readString(target);
        // A limit on the size of files fails a write partway, as a full disk does, and needs no rights.
        List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 64 && exec \"$@\"", "sh"));
        command.addAll(command());

        assertThat(Jvm.outputOf(command))
                .contains("slot.save: error: the game cannot be saved")
                .doesNotContain("saved\n");

        assertThat(Files.readString(target)).isEqualTo(before);
        assertThat(contents()).containsExactly("slot.save", "slot.save.previous");
        assertThat(setup().load(Path.of(target + ".previous")).world().tick()).isEqualTo(1);
    }

    private List<String> command() {
        return writers.command(Writer.class, target, file, file + ".previous");
    }

    private List<String> contents() throws IOException {
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.map(path -> path.getFileName().toString()).sorted().toList();
        }
    }
}
