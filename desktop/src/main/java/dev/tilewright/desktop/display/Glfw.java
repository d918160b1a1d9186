package dev.tilewright.desktop.display;

import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** The library that makes windows. */
final class Glfw {
    private Glfw() {}

    /** Keeps it from printing a Java stack trace for each complaint. A failure that matters is also thrown. */
    static void hush() {
        Lwjgl3ApplicationConfiguration.errorStream =
                new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    }
}
