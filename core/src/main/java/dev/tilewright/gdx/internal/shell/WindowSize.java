package dev.tilewright.gdx.internal.shell;

import com.badlogic.gdx.Graphics.DisplayMode;
import dev.tilewright.game.Settings;
import dev.tilewright.gdx.internal.shell.Preferences.Size;

/** How large a game's window opens. */
public final class WindowSize {
    /** Of the screen, which leaves room for the window's frame and a task bar. */
    private static final double LARGEST_SHARE = 0.85;

    private static final int SMALLEST = 64;

    private WindowSize() {}

    /** As the player left it if it fits the screen, or else the largest whole multiple of the view that does. */
    public static Size of(Preferences preferences, Settings settings, DisplayMode screen) {
        double fit = LARGEST_SHARE
                * Math.min(screen.width / (double) settings.width(), screen.height / (double) settings.height());
        double scale = fit >= 1 ? Math.floor(fit) : Math.min(1, fit / LARGEST_SHARE);
        return preferences
                .window()
                .filter(size -> size.width() <= screen.width && size.height() <= screen.height)
                .filter(size -> size.width() >= SMALLEST && size.height() >= SMALLEST)
                .orElse(new Size(
                        (int) Math.ceil(settings.width() * scale), (int) Math.ceil(settings.height() * scale)));
    }
}
