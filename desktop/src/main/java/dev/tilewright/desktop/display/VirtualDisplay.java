package dev.tilewright.desktop.display;

import dev.tilewright.desktop.launch.Host;
import dev.tilewright.desktop.launch.Relaunch;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;

/** Runs a command again under {@code xvfb-run}, for machines that have no screen. */
public final class VirtualDisplay {
    private static final String PROGRAM = "xvfb-run";
    private static final String MARK = "TILEWRIGHT_VIRTUAL_DISPLAY";

    private VirtualDisplay() {}

    /** Whether this system needs to be told of a display, and has been told of none. */
    public static boolean isNeeded() {
        return System.getProperty("os.name").toLowerCase(Locale.ROOT).matches(".*(linux|bsd).*")
                && variable("DISPLAY").isEmpty()
                && variable("WAYLAND_DISPLAY").isEmpty();
    }

    /** Whether it is installed, and this process is not already the second try. */
    public static boolean isAvailable() {
        return variable(MARK).isEmpty()
                && Arrays.stream(variable("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> new File(folder, PROGRAM).canExecute());
    }

    /** Runs a main class with these arguments, passes on what it writes, and returns 1 if it fails. */
    public static int run(Class<?> mainClass, List<String> arguments, Path folder, PrintStream out, PrintStream err)
            throws IOException {
        ProcessBuilder builder = Relaunch.process(Host.current(), mainClass, arguments);
        builder.command().addAll(0, List.of(PROGRAM, "--auto-servernum"));
        builder.directory(folder.toFile());
        builder.environment().put(MARK, "1");
        builder.environment().remove("WAYLAND_DISPLAY");
        Process process = builder.start();
        process.getOutputStream().close();
        CompletableFuture<Void> errors = CompletableFuture.runAsync(() -> pass(process.getErrorStream(), err));
        pass(process.getInputStream(), out);
        errors.join();
        // xvfb-run has exit statuses of its own, which are not the command's.
        return Math.min(1, process.onExit().join().exitValue());
    }

    private static void pass(InputStream from, PrintStream to) {
        try {
            from.transferTo(to);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String variable(String name) {
        return System.getenv().getOrDefault(name, "");
    }
}
