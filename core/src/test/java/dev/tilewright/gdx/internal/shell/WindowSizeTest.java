package dev.tilewright.gdx.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Graphics.DisplayMode;
import dev.tilewright.TestGame;
import dev.tilewright.game.Settings;
import dev.tilewright.gdx.internal.shell.Preferences.Size;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowSizeTest {
    @Test
    void aScaledScreenHasFewerUnitsThanPixels(@TempDir Path folder) {
        Settings settings = new TestGame(folder)
                .file("scripts/game.lua", "return { width = 320, height = 180 }")
                .start()
                .settings();
        DisplayMode screen = new DisplayMode(3840, 2160, 60, 24) {};
        assertThat(WindowSize.of(Optional.empty(), settings, screen, 1)).isEqualTo(new Size(3200, 1800));
        assertThat(WindowSize.of(Optional.empty(), settings, screen, 2)).isEqualTo(new Size(1600, 900));
        assertThat(WindowSize.of(Optional.of(new Size(3200, 1800)), settings, screen, 2))
                .isEqualTo(new Size(1600, 900));
    }
}
