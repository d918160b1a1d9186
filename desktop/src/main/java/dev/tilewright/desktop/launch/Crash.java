package dev.tilewright.desktop.launch;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** Words a fault that nothing else has caught as one line, and keeps its stack trace in a file for whoever mends it. */
public final class Crash {
    private Crash() {}

    /** The line for standard error. */
    public static String describe(Throwable fault) {
        if (fault instanceof OutOfMemoryError) {
            return "tilewright: Java has run out of memory; its option -Xmx gives it more, as in JAVA_OPTS=-Xmx2g";
        }
        String line = "tilewright: stopped by an unexpected "
                + fault.toString().lines().findFirst().orElseThrow();
        try {
            Path details = Files.createTempFile("tilewright-crash-", ".txt");
            try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(details))) {
                fault.printStackTrace(out);
            }
            return line + "; the details are in " + details;
        } catch (IOException e) {
            return line;
        }
    }
}
