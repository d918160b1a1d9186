package dev.tilewright.game.internal;

import dev.tilewright.problem.Problem;
import dev.tilewright.problem.Problems;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.Set;

/** Keeps problems in a file of the player's, with the Java stack traces that are shown nowhere else. */
public final class ProblemLog {
    /** A full log takes the place of the one before, so that no flood fills the disk. */
    private static final int LARGEST_FILE = 1 << 20;

    private final Path file;
    private final Set<Problem> written = new HashSet<>();
    private final Problems problems;

    /** Writes the problems so far into a folder of user data, and each new one as it comes. With none it makes no file. */
    public ProblemLog(Path folder, Problems problems) {
        this.problems = problems;
        file = folder.resolve("problems.log");
        problems.all().forEach(this::write);
        problems.listen(this::write);
    }

    public Path file() {
        return file;
    }

    /** Adds the final count of each problem that has recurred. */
    public void finish() {
        problems.all().stream().filter(written::add).forEach(problem -> append(problem + "\n"));
    }

    private void write(Problem problem) {
        written.add(problem);
        StringWriter text = new StringWriter().append(problem.describe()).append('\n');
        problem.cause().ifPresent(cause -> cause.printStackTrace(new PrintWriter(text)));
        append(text.toString());
    }

    private void append(String entry) {
        byte[] bytes = (Instant.now().truncatedTo(ChronoUnit.SECONDS) + " " + entry).getBytes(StandardCharsets.UTF_8);
        try {
            Files.createDirectories(file.resolveSibling(""));
            if (Files.exists(file) && Files.size(file) + bytes.length > LARGEST_FILE) {
                Files.move(file, file.resolveSibling("problems.old.log"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.write(file, bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException ignored) {
            // The problem is shown all the same, and a full disk is no reason to stop playing.
        }
    }
}
