package dev.tilewright.desktop.display;

import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3NativesLoader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.Platform;

/** The library that makes windows. */
final class Glfw {
    private Glfw() {}

    /** Comes before the first window. */
    static void prepare() {
        // It would print a Java stack trace for each complaint. A failure that matters is also thrown.
        Lwjgl3ApplicationConfiguration.errorStream =
                new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        // libGDX places windows and sets their icons, which Wayland refuses. Its desktops offer X11 too.
        if (Platform.get() == Platform.LINUX
                && !System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
            Lwjgl3NativesLoader.load();
            GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_X11);
        }
    }
}
