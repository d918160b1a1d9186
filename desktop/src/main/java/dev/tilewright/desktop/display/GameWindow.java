package dev.tilewright.desktop.display;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics.DisplayMode;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.backends.lwjgl3.audio.Lwjgl3Audio;
import dev.tilewright.game.Settings;
import dev.tilewright.gdx.GameScreen;
import dev.tilewright.gdx.internal.shell.Preferences.Size;
import dev.tilewright.gdx.internal.shell.Shell;
import dev.tilewright.gdx.internal.shell.WindowSize;

/** The window in which a game is played. It opens as the player left it. */
public final class GameWindow extends ApplicationAdapter {
    private static volatile boolean shown;

    private final Shell shell;
    private final GameScreen screen;
    private final Size opening;
    private Size windowed;
    private boolean started;

    private GameWindow(Shell shell, Size size) {
        this.shell = shell;
        screen = new GameScreen(shell);
        opening = size;
        windowed = size;
    }

    /**
     * Plays on this thread until the window closes.
     *
     * @throws HiddenWindow.NoOpenGl if no window can be made
     */
    public static void play(Shell shell) {
        GameWindow window = null;
        try {
            Glfw.prepare();
            Settings settings = shell.game().settings();
            DisplayMode monitor = Lwjgl3ApplicationConfiguration.getDisplayMode();
            window = new GameWindow(shell, WindowSize.of(shell.preferences(), settings, monitor));
            new Lwjgl3Application(window, window.configuration(monitor)) {
                @Override
                public Lwjgl3Audio createAudio(Lwjgl3ApplicationConfiguration configuration) {
                    return new SoundDevice();
                }
            };
        } catch (RuntimeException | LinkageError e) {
            if (window != null && window.started) {
                throw e;
            }
            throw new HiddenWindow.NoOpenGl(e);
        }
    }

    /** Whether this process has drawn a frame of a game. */
    public static boolean hasShown() {
        return shown;
    }

    @Override
    public void create() {
        started = true;
        Gdx.app.setLogLevel(Application.LOG_ERROR);
        WindowIcon.set(shell.game());
        screen.show();
    }

    @Override
    public void resize(int width, int height) {
        if (!Gdx.graphics.isFullscreen() && width > 0 && height > 0 && !windowed.equals(new Size(width, height))) {
            windowed = new Size(width, height);
            shell.preferences().setWindow(windowed);
        }
    }

    @Override
    public void render() {
        screen.render(Gdx.graphics.getDeltaTime());
        shown = true;
    }

    @Override
    public void dispose() {
        screen.dispose();
    }

    private Lwjgl3ApplicationConfiguration configuration(DisplayMode monitor) {
        Lwjgl3ApplicationConfiguration configuration = new Lwjgl3ApplicationConfiguration();
        configuration.setTitle(shell.game().settings().title());
        configuration.setWindowedMode(opening.width(), opening.height());
        if (shell.preferences().fullScreen()) {
            configuration.setFullscreenMode(monitor);
        }
        // Where the driver ignores vertical sync, this keeps the loop from spinning.
        configuration.setForegroundFPS(Math.max(60, monitor.refreshRate) + 1);
        return configuration;
    }
}
