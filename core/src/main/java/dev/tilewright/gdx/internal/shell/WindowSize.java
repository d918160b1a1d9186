package dev.tilewright.gdx.internal.shell;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics.DisplayMode;
import com.badlogic.gdx.utils.Os;
import com.badlogic.gdx.utils.SharedLibraryLoader;
import dev.tilewright.game.Settings;
import dev.tilewright.gdx.internal.shell.Preferences.Size;
import java.util.Optional;

/** How large a game's window opens. */
public final class WindowSize {
    /** Of the screen, which leaves room for the window's frame and a task bar. */
    private static final double LARGEST_SHARE = 0.85;

    private static final int SMALLEST = 64;

    private WindowSize() {}

    /** For the screen that the window is on. Only macOS gives a screen's size in the units of a window's. */
    static Size onThisScreen(Preferences preferences, Settings settings) {
        double pixelsPerUnit = SharedLibraryLoader.os == Os.MacOsX ? 1 : Shell.bufferScale();
        return of(preferences.window(), settings, Gdx.graphics.getDisplayMode(), pixelsPerUnit);
    }

    /** As the player left it if it fits the screen, or else the largest whole multiple of the view that does. */
    public static Size of(Optional<Size> left, Settings settings, DisplayMode screen, double pixelsPerUnit) {
        double width = screen.width / pixelsPerUnit;
        double height = screen.height / pixelsPerUnit;
        double fit = LARGEST_SHARE * Math.min(width / settings.width(), height / settings.height());
        double scale = fit >= 1 ? Math.floor(fit) : Math.min(1, fit / LARGEST_SHARE);
        return left.filter(size -> size.width() <= width && size.height() <= height)
                .filter(size -> size.width() >= SMALLEST && size.height() >= SMALLEST)
                .orElse(new Size(
                        (int) Math.ceil(settings.width() * scale), (int) Math.ceil(settings.height() * scale)));
    }
}
