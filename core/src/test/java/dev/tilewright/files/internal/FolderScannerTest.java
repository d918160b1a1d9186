package dev.tilewright.files.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class FolderScannerTest {
    @TempDir
    Path folder;

    private final FolderScanner scanner = new FolderScanner();
    private Path file;

    @BeforeEach
    void watchOneFile() throws IOException {
        file = Files.writeString(folder.resolve("a.lua"), "one");
        scanner.add(folder, Integer.MAX_VALUE);
    }

    @Test
    void aSaveInPiecesIsToldOnceWhenItIsWhole() throws IOException {
        assertThat(scanner.scan(0)).isEmpty();
        Files.writeString(file, "");
        assertThat(scanner.scan(10)).isEmpty();
        assertThat(scanner.followUp(100)).isEmpty();
        for (int time = 110; time < 400; time += 40) {
            Files.writeString(file, "piece", StandardOpenOption.APPEND);
            assertThat(scanner.followUp(time)).isEmpty();
        }
        assertThat(scanner.followUp(440)).containsExactly(file);
        assertThat(scanner.scan(1000)).isEmpty();
    }

    @Test
    void aSaveByRenameIsSeenThoughSizeAndTimeAreTheSame() throws IOException {
        FileTime time = Files.getLastModifiedTime(file);
        Path scratch = Files.writeString(folder.resolve("a.lua.tmp"), "two");
        Files.setLastModifiedTime(scratch, time);
        assertThat(scanner.scan(0)).isEmpty();
        Files.move(file, folder.resolve("a.lua~"));
        assertThat(scanner.scan(10)).isEmpty();
        assertThat(scanner.scan(70)).isEmpty();
        Files.move(scratch, file, StandardCopyOption.ATOMIC_MOVE);
        assertThat(scanner.scan(80)).isEmpty();
        assertThat(scanner.scan(130)).containsExactly(file);
    }

    @Test
    void contentsTellWhereTheClockIsCoarse() throws IOException {
        FileTime second = FileTime.fromMillis((System.currentTimeMillis() / 1000 + 2) * 1000);
        Files.setLastModifiedTime(file, second);
        scanner.scan(0);
        assertThat(scanner.scan(100)).containsExactly(file);
        Files.setLastModifiedTime(Files.writeString(file, "two"), second);
        scanner.scan(200);
        assertThat(scanner.scan(300)).containsExactly(file);
    }

    @Test
    void aMoveToANewFolderIsOneChange() throws IOException {
        Path moved =
                Files.move(file, Files.createDirectory(folder.resolve("new")).resolve("a.lua"));
        assertThat(scanner.scan(0)).isEmpty();
        assertThat(scanner.followUp(60)).isEmpty();
        assertThat(scanner.followUp(120)).containsExactly(file, moved);
    }

    @Test
    void aFileThatIsAlwaysWrittenHoldsUpNoOther() throws IOException {
        Files.writeString(file, "changed");
        for (int time = 0; time <= 120; time += 40) {
            Files.writeString(folder.resolve("log.txt"), "x".repeat(time + 1));
            assertThat(scanner.scan(time)).isEmpty();
        }
        assertThat(scanner.scan(130)).containsExactly(file);
    }

    @Test
    @Timeout(60)
    void theWatchSeesAFolderThatWasNotThereYet() throws Exception {
        try (FileWatcher watch = new FileWatcher().addGame(folder)) {
            Path mod = Files.createDirectories(folder.resolve("mods/extra")).resolve("mod.lua");
            Files.writeString(mod, "return {}");
            assertThat(watch.take()).containsExactly(mod);
        }
    }
}
