package dev.tilewright.desktop.display;

import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3NativesLoader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.invoke.MethodHandles;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.Platform;

/** The library that makes windows. */
public final class Glfw {
    /** It runs once, on whichever thread comes first. */
    private static final FutureTask<Class<?>> LOADING = new FutureTask<>(() -> {
        Lwjgl3NativesLoader.load();
        return MethodHandles.lookup().ensureInitialized(GLFW.class);
    });

    private Glfw() {}

    /** Unpacks and loads the native libraries on a second thread, so that a game can start meanwhile. */
    public static void preload() {
        Thread thread = new Thread(LOADING, "native libraries");
        thread.setDaemon(true);
        thread.start();
    }

    /** Comes before the first window. */
    static void prepare() {
        awaitLibraries();
        // It would print a Java stack trace for each complaint. A failure that matters is also thrown.
        Lwjgl3ApplicationConfiguration.errorStream =
                new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        // libGDX places windows and sets their icons, which Wayland refuses. Its desktops offer X11 too.
        if (Platform.get() == Platform.LINUX
                && !System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
            GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_X11);
        }
    }

    private static void awaitLibraries() {
        LOADING.run();
        try {
            LOADING.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
