package dev.tilewright.desktop.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/** The options that the {@code tilewright} script gives Java for speed, for whatever else starts the engine. */
public final class JvmOptions {
    private JvmOptions() {}

    /** The collector, and the lines of {@code jvm.options}. */
    public static List<String> forSpeed() {
        try (InputStream file = requireNonNull(JvmOptions.class.getResourceAsStream("/jvm.options"))) {
            Stream<String> lines = new String(file.readAllBytes(), UTF_8).lines();
            return Stream.concat(Stream.of("-XX:+UseSerialGC"), lines.filter(line -> line.startsWith("-")))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
