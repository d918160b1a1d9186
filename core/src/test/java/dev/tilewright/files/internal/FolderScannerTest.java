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

    private final FolderScanner survey = new FolderScanner();
    private Path file;

    @BeforeEach
    void watchOneFile() throws IOException {
        file = Files.writeString(folder.resolve("a.lua"), "one");
        survey.add(folder, Integer.MAX_VALUE);
    }

    @Test
    void aSaveInPiecesIsToldOnceWhenItIsWhole() throws IOException {
        assertThat(survey.scan(0)).isEmpty();
        Files.writeString(file, "");
        assertThat(survey.scan(10)).isEmpty();
        assertThat(survey.followUp(100)).isEmpty();
        for (int time = 110; time < 400; time += 40) {
            Files.writeString(file, "piece", StandardOpenOption.APPEND);
            assertThat(survey.followUp(time)).isEmpty();
        }
        assertThat(survey.followUp(440)).containsExactly(file);
        assertThat(survey.scan(1000)).isEmpty();
    }

    @Test
    void aSaveByRenameIsSeenThoughSizeAndTimeAreTheSame() throws IOException {
        FileTime time = Files.getLastModifiedTime(file);
        Path scratch = Files.writeString(folder.resolve("a.lua.tmp"), "two");
        Files.setLastModifiedTime(scratch, time);
        assertThat(survey.scan(0)).isEmpty();
        Files.move(file, folder.resolve("a.lua~"));
        assertThat(survey.scan(10)).isEmpty();
        assertThat(survey.scan(70)).isEmpty();
        Files.move(scratch, file, StandardCopyOption.ATOMIC_MOVE);
        assertThat(survey.scan(80)).isEmpty();
        assertThat(survey.scan(130)).containsExactly(file);
    }

    @Test
    void contentsTellWhereTheClockIsCoarse() throws IOException {
        FileTime second = FileTime.fromMillis((System.currentTimeMillis() / 1000 + 2) * 1000);
        Files.setLastModifiedTime(file, second);
        survey.scan(0);
        assertThat(survey.scan(100)).containsExactly(file);
        Files.setLastModifiedTime(Files.writeString(file, "two"), second);
        survey.scan(200);
        assertThat(survey.scan(300)).containsExactly(file);
    }

    @Test
    void aMoveToANewFolderIsOneChange() throws IOException {
        Path moved =
                Files.move(file, Files.createDirectory(folder.resolve("new")).resolve("a.lua"));
        assertThat(survey.scan(0)).isEmpty();
        assertThat(survey.followUp(60)).isEmpty();
        assertThat(survey.followUp(120)).containsExactly(file, moved);
    }

    @Test
    void aFileThatIsAlwaysWrittenHoldsUpNoOther() throws IOException {
        Files.writeString(file, "changed");
        for (int time = 0; time <= 120; time += 40) {
            Files.writeString(folder.resolve("log.txt"), "x".repeat(time + 1));
            assertThat(survey.scan(time)).isEmpty();
        }
        assertThat(survey.scan(130)).containsExactly(file);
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
