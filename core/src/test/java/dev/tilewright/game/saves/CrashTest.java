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
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Kills real processes as they save, and lets them run out of room. */
class CrashTest extends SavingTest {
    private static final int KILLS = 200;

    /** Most of the time goes to starting Java, so several writers are at work at once. */
    private static final int LANES = 4;

    private final List<String> texts = new ArrayList<>();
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
        List<String> classPath = new ArrayList<>();
        for (Class<?> needed : List.of(Writer.class, SaveFile.class, JsonFactory.class)) {
            classPath.add(Path.of(needed.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        writers = Jvm.own("-cp", String.join(File.pathSeparator, classPath), "-Xint", "-Xmx32m");
    }

    @Test
    @Tag("slow")
    void aKillAtAnyMomentLeavesASaveThatLoads() {
        List<CompletableFuture<Integer>> lanes = IntStream.range(0, LANES)
                .mapToObj(lane ->
                        CompletableFuture.supplyAsync(() -> killWriters(lane), work -> new Thread(work).start()))
                .toList();

        int inMidWrite = lanes.stream().mapToInt(CompletableFuture::join).sum();

        assertThat(inMidWrite).as("kills that struck a write").isGreaterThan(KILLS / 20);
        for (int lane = 0; lane < LANES; lane++) {
            Path slot = slot(lane);
            setup().load(slot).save(slot);
            assertThat(neighbours(slot)).containsExactly("slot.save", "slot.save.previous");
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it needs ulimit")
    void aFullDiskLeavesTheSaveAndTheOneBefore() throws IOException {
        Path target = slot(0);
        load().save(target);
        load().save(target);
        String before = Files.readString(target);
        // A limit on the size of files fails a write partway, as a full disk does, and needs no rights.
        List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 64 && exec \"$@\"", "sh"));
        command.addAll(command(target));

        assertThat(Jvm.outputOf(command))
                .contains("slot.save: error: the game cannot be saved")
                .doesNotContain("saved\n");

        assertThat(Files.readString(target)).isEqualTo(before);
        assertThat(neighbours(target)).containsExactly("slot.save", "slot.save.previous");
        assertThat(setup().load(Path.of(target + ".previous")).world().tick()).isEqualTo(1);
    }

    /** Checks the files after each kill, and returns how many kills left a draft. */
    private int killWriters(int lane) {
        Path slot = slot(lane);
        Random random = new Random(lane);
        int inMidWrite = 0;
        try {
            Files.createDirectories(slot.getParent());
            Files.copy(file, slot);
            for (int kill = 0; kill < KILLS / LANES; kill++) {
                Process writer = new ProcessBuilder(command(slot))
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start();
                assertThat(writer.inputReader().readLine()).isEqualTo("saved");
                LockSupport.parkNanos(random.nextInt(20_000_000));
                writer.destroyForcibly().onExit().join();

                assertThat(texts.indexOf(Files.readString(slot)))
                        .as("the save after kill %d", kill)
                        .isNotNegative();
                assertThat(texts.indexOf(Files.readString(Path.of(slot + ".previous"))))
                        .isNotNegative();
                inMidWrite += neighbours(slot).size() > 2 ? 1 : 0;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return inMidWrite;
    }

    private Path slot(int lane) {
        return files.folder.resolve("disk" + lane + "/slot.save");
    }

    private List<String> command(Path slot) {
        return writers.command(Writer.class, slot, file, file + ".previous");
    }

    private static List<String> neighbours(Path slot) {
        return Stream.of(slot.getParent().toFile().list()).sorted().toList();
    }
}
