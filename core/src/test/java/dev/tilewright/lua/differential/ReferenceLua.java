package dev.tilewright.lua.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Runs scripts on the {@code lua5.2} command. Without it a test is skipped, but fails in CI. */
record ReferenceLua(Path folder, Duration patience) {
    Outcome run(String source) {
        try {
            Path output = folder.resolve("output.txt");
            Files.writeString(folder.resolve(Outcome.CHUNK_NAME), source, StandardCharsets.ISO_8859_1);
            Process process = start(output);
            boolean ended = process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS);
            process.destroyForcibly().waitFor();
            return ended
                    ? new Outcome(Files.readString(output, StandardCharsets.ISO_8859_1), process.exitValue() == 0)
                    : new Outcome("no end after " + patience, false);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interruption);
        }
    }

    private Process start(Path output) {
        try {
            return new ProcessBuilder("lua5.2", "-E", Outcome.CHUNK_NAME)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
        } catch (IOException absent) {
            String reason = "the command lua5.2 (Debian's package lua5.2) is needed: " + absent.getMessage();
            assertThat(System.getenv("CI")).withFailMessage(reason).isNotEqualTo("true");
            return abort(reason);
        }
    }
}
