package dev.tilewright.game.internal.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** The file of a recording. It is a whole replay after every write, since each puts a new last line over the old one. */
final class ReplayFile implements Closeable {
    private final FileChannel channel;
    private long lastLineAt;

    /** It takes the place of an earlier replay, but of no other file. */
    ReplayFile(Path file) throws IOException {
        if (Files.exists(file) && !mayBeReplaced(file)) {
            throw new IOException("something other than a replay is there");
        }
        Path folder = file.toAbsolutePath().resolveSibling("");
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        channel = FileChannel.open(file, CREATE, WRITE, TRUNCATE_EXISTING);
    }

    /** Hands lines to the system at once, so that they outlive the process. */
    void write(CharSequence lines, long lastTick) throws IOException {
        String lastLine = ReplayLine.line(lastTick, ReplayLine.END, "");
        ByteBuffer bytes = ByteBuffer.wrap((lines + lastLine).getBytes(UTF_8));
        while (bytes.hasRemaining()) {
            channel.write(bytes, lastLineAt + bytes.position());
        }
        lastLineAt += bytes.limit() - lastLine.length();
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            channel.force(true);
        }
    }

    private static boolean mayBeReplaced(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String beginning = new String(in.readNBytes(ReplayLine.FORMAT.length() + 3), UTF_8);
            return beginning.isEmpty() || beginning.contains(ReplayLine.FORMAT);
        }
    }
}
