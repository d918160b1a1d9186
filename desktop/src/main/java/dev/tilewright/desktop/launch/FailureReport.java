package dev.tilewright.desktop.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.files.UserData;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells a player why a packaged game did not start or has crashed, since no console shows what it printed. */
public final class FailureReport {
    private static final int MOST_KEPT = 1 << 20;
    private static final int LINES_SHOWN = 8;
    private static final List<String> FACTS =
            List.of("os.name", "os.version", "os.arch", "java.vendor", "java.version");

    private final String title;
    private final Charset charset;
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

    /** The charset is that of the stream for errors. */
    public FailureReport(String title, Charset charset) {
        this.title = title;
        this.charset = charset;
    }

    /** A stream for errors that also keeps them for the report. */
    public PrintStream recording(PrintStream errors) {
        OutputStream both = new OutputStream() {
            @Override
            public void write(int letter) {
                write(new byte[] {(byte) letter}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int start, int length) {
                if (printed.size() > MOST_KEPT) {
                    printed.reset();
                }
                printed.write(bytes, start, length);
                errors.write(bytes, start, length);
            }
        };
        return new PrintStream(both, true, charset);
    }

    /** Writes {@code crash.log} into the player's folder, and returns the words for a message box. */
    public String write(@Nullable Throwable crash) {
        String said = printed.toString(charset);
        StringWriter log = new StringWriter().append(title + ", " + Instant.now() + "\n");
        FACTS.forEach(name -> log.append(name + ": " + System.getProperty(name) + "\n"));
        log.append("\n").append(said);
        if (crash != null) {
            crash.printStackTrace(new PrintWriter(log));
        }
        List<String> lines = said.lines()
                .filter(line -> !line.endsWith("runs a game without one."))
                .toList();
        String message = title
                + (crash == null ? " could not start.\n\n" : " has stopped.\n\n")
                + lines.stream().skip(Math.max(0, lines.size() - LINES_SHOWN)).collect(Collectors.joining("\n"));
        Path file = UserData.folder(title).resolve("crash.log");
        try {
            UserData.write(file, log.toString().getBytes(UTF_8));
            return message + "\n\nThe details are in " + file;
        } catch (IOException e) {
            return message;
        }
    }
}
