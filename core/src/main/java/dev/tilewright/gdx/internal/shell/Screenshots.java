package dev.tilewright.gdx.internal.shell;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import dev.tilewright.game.Settings;
import dev.tilewright.problem.Location;
import dev.tilewright.render.gl.Pixels;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import org.jspecify.annotations.Nullable;

/** Saves a picture of the game among the player's files when F12 is pressed, unless the game uses that key. */
final class Screenshots implements Feature {
    private static final String KEY = "f12";
    private static final DateTimeFormatter NAME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH.mm.ss.SSS'.png'");

    private @Nullable Shell shell;
    private boolean wanted;

    /** An opaque picture as a PNG file's bytes. */
    static byte[] png(int width, int height, Pixels pixels) {
        Pixmap pixmap = new Pixmap(width, height, Pixmap.Format.RGBA8888);
        PixmapIO.PNG encoder = new PixmapIO.PNG();
        try {
            for (int i = 0; i < width * height; i++) {
                pixmap.getPixels().putInt(4 * i, pixels.at(i % width, i / width) << 8 | 255);
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            encoder.setFlipY(false);
            encoder.write(bytes, pixmap);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            encoder.dispose();
            pixmap.dispose();
        }
    }

    @Override
    public void install(Shell installed) {
        shell = installed;
    }

    @Override
    public boolean takes(String button) {
        boolean taken = button.equals(KEY) && shell != null && !shell.isBound(KEY);
        wanted |= taken;
        return taken;
    }

    @Override
    public void frame() {
        if (wanted && shell != null) {
            wanted = false;
            save(shell);
        }
    }

    private static void save(Shell shell) {
        Settings settings = shell.game().settings();
        int times = Math.min(
                Gdx.graphics.getBackBufferWidth() / settings.width(),
                Gdx.graphics.getBackBufferHeight() / settings.height());
        Path file =
                shell.userData().resolve("screenshots").resolve(NAME.format(LocalDateTime.now(ZoneId.systemDefault())));
        try {
            Files.createDirectories(file.getParent());
            Files.write(file, shell.composer().screenshot(Math.max(1, times)));
            shell.toast("Screenshot saved");
        } catch (IOException e) {
            shell.game()
                    .problems()
                    .warning(
                            "unwritable-file",
                            Location.of(file.toString()),
                            "the screenshot cannot be written: " + e.getMessage());
        }
    }
}
