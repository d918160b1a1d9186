package dev.tilewright.desktop.debug;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts a stream into the protocol's messages. After anything else, it takes up again at the next header. */
final class MessageReader {
    private static final int LARGEST_MESSAGE = 16 << 20;
    private static final int LONGEST_LINE = 1 << 10;
    private static final Pattern LENGTH = Pattern.compile("(?i)Content-Length:\\s*(\\S*)\\s*$");

    private final InputStream in;

    /** The text of a message, or else what was wrong in its place. */
    record Received(String text, boolean isMessage) {}

    MessageReader(InputStream in) {
        this.in = new BufferedInputStream(in);
    }

    /** Null at the end of the stream. */
    @Nullable
    Received next() throws IOException {
        String length = null;
        boolean begun = false;
        for (String line = line(); line != null; line = line()) {
            if (line.isBlank() && begun) {
                return body(length);
            }
            Matcher header = LENGTH.matcher(line);
            length = header.find() ? header.group(1) : length;
            begun |= !line.isBlank();
        }
        return null;
    }

    private @Nullable Received body(@Nullable String length) throws IOException {
        if (length == null || !length.matches("\\d{1,9}") || Integer.parseInt(length) > LARGEST_MESSAGE) {
            return new Received("a message needs a Content-Length of at most " + LARGEST_MESSAGE + " bytes", false);
        }
        byte[] bytes = in.readNBytes(Integer.parseInt(length));
        return bytes.length < Integer.parseInt(length) ? null : new Received(new String(bytes, UTF_8), true);
    }

    /** Of a long line only the end is kept, where a header may follow the body of a message that was refused. */
    private @Nullable String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                return null;
            }
            if (line.append((char) next).length() > 2 * LONGEST_LINE) {
                line.delete(0, LONGEST_LINE);
            }
        }
        return line.toString();
    }
}
