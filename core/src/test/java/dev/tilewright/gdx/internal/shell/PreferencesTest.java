package dev.tilewright.gdx.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.gdx.internal.shell.Preferences.Size;
import dev.tilewright.gdx.internal.shell.Preferences.Volume;
import dev.tilewright.problem.Problems;
import dev.tilewright.world.internal.input.Button;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreferencesTest {
    private final Problems problems = new Problems();

    @TempDir
    Path folder;

    @Test
    void choicesComeBackFromAReadableFile() {
        List<Button> keys = List.of(new Button("x", 2), new Button("pad:a", 1));
        Preferences first = read();
        first.save();
        assertThat(file()).doesNotExist();
        first.setWindow(new Size(800, 600));
        first.setFullScreen(true);
        first.setVolume(Volume.MUSIC, 0.3);
        first.setKeys("odd = name", keys);
        first.save();
        assertThat(file()).hasContent("""
                version = 1
                window = 800x600
                fullscreen = true
                volume.music = 30
                keys.odd+%3D+name = 2:x pad:a""");
        Preferences second = read();
        assertThat(second.window()).contains(new Size(800, 600));
        assertThat(second.fullScreen()).isTrue();
        assertThat(second.volume(Volume.MUSIC)).isEqualTo(0.3);
        assertThat(second.keys(List.of("up", "odd = name"))).isEqualTo(Map.of("odd = name", keys));
        assertThat(problems.all()).isEmpty();
    }

    @Test
    void aBadValueIsAWarningAndOtherLinesAreKept() throws IOException {
        Files.writeString(file(), "\uFEFFversion=1\r\n# mine\r\nvolume.music = loud\r\nlater = 3\r\n");
        Preferences preferences = read();
        assertThat(preferences.volume(Volume.MUSIC)).isEqualTo(1);
        assertThat(problems.all()).singleElement().asString().contains("settings.txt:3: warning: volume.music must be");
        preferences.setLanguage("de");
        preferences.save();
        assertThat(file()).hasContent("version=1\n# mine\nvolume.music = loud\nlater = 3\nlanguage = de");
    }

    @Test
    void aNewerFileIsLeftAlone() throws IOException {
        Files.writeString(file(), "version = 2\nfullscreen = true");
        Preferences preferences = read();
        assertThat(preferences.fullScreen()).isFalse();
        preferences.setLanguage("de");
        preferences.save();
        assertThat(file()).hasContent("version = 2\nfullscreen = true");
        assertThat(problems.all()).singleElement().asString().contains("newer version");
    }

    @Test
    void aFolderThatCannotBeWrittenIsAWarning() throws IOException {
        Preferences preferences = new Preferences(Files.createFile(folder.resolve("a file")), problems);
        preferences.setLanguage("de");
        preferences.save();
        assertThat(problems.all()).singleElement().asString().contains("warning: the settings cannot be saved");
    }

    private Preferences read() {
        return new Preferences(folder, problems);
    }

    private Path file() {
        return folder.resolve("settings.txt");
    }
}
