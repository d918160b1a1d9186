package dev.tilewright.desktop.display;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics.DisplayMode;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Input;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Window;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3WindowAdapter;
import com.badlogic.gdx.backends.lwjgl3.audio.Lwjgl3Audio;
import com.badlogic.gdx.controllers.desktop.JamepadControllerManager;
import com.studiohartman.jamepad.Configuration;
import dev.tilewright.game.Settings;
import dev.tilewright.gdx.GameScreen;
import dev.tilewright.gdx.internal.shell.Preferences.Size;
import dev.tilewright.gdx.internal.shell.Shell;
import dev.tilewright.gdx.internal.shell.WindowSize;
import dev.tilewright.world.internal.input.Button;
import java.util.function.Consumer;

/** The window in which a game is played. It opens as the player left it. */
public final class GameWindow extends ApplicationAdapter {
    /** Enough for music to play on, and to notice that the window is back. */
    private static final int MINIMISED_RATE = 15;

    private static volatile boolean shown;

    private final Shell shell;
    private final Consumer<Runnable> frames;
    private final GameScreen screen;
    private final Size opening;
    private Size windowed;
    private boolean started;
    private boolean focused = true;
    private boolean minimised;
    private double nextMonitorPoll;

    private GameWindow(Shell shell, Size size, Consumer<Runnable> frames) {
        this.frames = frames;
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
        play(shell, Runnable::run);
    }

    /** As {@link #play(Shell)}, with the work of each frame handed to one who does it, and more around it. */
    public static void play(Shell shell, Consumer<Runnable> frames) {
        GameWindow window = null;
        try {
            Glfw.prepare();
            Settings settings = shell.game().settings();
            DisplayMode monitor = Lwjgl3ApplicationConfiguration.getDisplayMode();
            window = new GameWindow(
                    shell,
                    WindowSize.of(shell.preferences().window(), settings, monitor, Monitors.pixelsPerUnit()),
                    frames);
            allowAllPads();
            new Lwjgl3Application(window, window.configuration(monitor)) {
                @Override
                public Lwjgl3Input createInput(Lwjgl3Window opened) {
                    return new WindowInput(opened);
                }

                @Override
                public Lwjgl3Audio createAudio(Lwjgl3ApplicationConfiguration configuration) {
                    return new LazyAudio();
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
        boolean changed = width != windowed.width() || height != windowed.height();
        if (!Gdx.graphics.isFullscreen() && width > 0 && height > 0 && changed) {
            windowed = new Size(width, height);
            shell.preferences().setWindow(windowed);
        }
    }

    @Override
    public void render() {
        if (shell.seconds() >= nextMonitorPoll) {
            nextMonitorPoll = shell.seconds() + 1;
            // Where the driver ignores vertical sync, this keeps the loop from spinning.
            Gdx.graphics.setForegroundFPS(minimised ? MINIMISED_RATE : Monitors.fastestRate() + 1);
        }
        frames.accept(() -> screen.render(Gdx.graphics.getDeltaTime()));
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
        configuration.setWindowListener(new Lwjgl3WindowAdapter() {
            @Override
            public void iconified(boolean iconified) {
                change(focused, iconified);
            }

            @Override
            public void focusLost() {
                change(false, minimised);
            }

            @Override
            public void focusGained() {
                change(true, minimised);
            }
        });
        return configuration;
    }

    private void change(boolean focused, boolean minimised) {
        this.focused = focused;
        this.minimised = minimised;
        nextMonitorPoll = 0;
        shell.setFocused(focused && !minimised);
    }

    /** Jamepad would stop at four. A game's main class may have set it up already. */
    private static void allowAllPads() {
        if (JamepadControllerManager.jamepadConfiguration == null) {
            JamepadControllerManager.jamepadConfiguration = new Configuration();
            JamepadControllerManager.jamepadConfiguration.maxNumControllers = Button.MOST_PLAYERS;
        }
    }
}
