package dev.tilewright.files;

import dev.tilewright.Internal;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A file that was found. Two are equal when they are the same file, however their paths were spelled. */
public final class GameFile {
    private final String path;
    private final String name;
    private final Path source;
    private final @Nullable Contents packed;

    /** The bytes of a file that is inside an archive. */
    interface Contents {
        long size();

        InputStream open() throws IOException;
    }

    GameFile(String path, String name, Path source, @Nullable Contents packed) {
        this.packed = packed;
        this.path = path;
        this.name = name;
        this.source = source;
    }

    /** Stands for what has a path but no file, such as a map that a script has made. It is empty. */
    @Internal
    public static GameFile virtual(String path) {
        Path nowhere = Path.of("virtual", HexFormat.of().formatHex(path.getBytes(StandardCharsets.UTF_8)));
        return new GameFile(path, path, nowhere, new Contents() {
            @Override
            public long size() {
                return 0;
            }

            @Override
            public InputStream open() {
                return InputStream.nullInputStream();
            }
        });
    }

    /** The path from the game's folder, in its real spelling. */
    public String path() {
        return path;
    }

    /** What messages call the file. It differs from the path for a mod's file, where it includes the mod's folder. */
    public String name() {
        return name;
    }

    /** Where the file really is, with links followed. A path into an archive names it, but cannot be opened. */
    public Path source() {
        return source;
    }

    /** A line of this file, or 0 for all of it. */
    public Location at(int line) {
        return new Location(name, line);
    }

    /** The file's bytes as a stream, which the caller closes. */
    public InputStream open() throws IOException {
        return packed != null ? packed.open() : Files.newInputStream(source);
    }

    /** How many bytes it has. */
    public long size() throws IOException {
        return packed != null ? packed.size() : Files.size(source);
    }

    /**
     * All of the file's bytes.
     *
     * @throws ProblemException if it cannot be read or is larger than the limit
     */
    public byte[] bytes(int limit) {
        try (InputStream in = open()) {
            // A file may grow meanwhile, so the read has a limit of its own.
            if (size() <= limit) {
                byte[] bytes = in.readNBytes(limit);
                if (in.read() < 0) {
                    return bytes;
                }
            }
        } catch (IOException e) {
            throw unreadable(e);
        }
        throw new ProblemException("too-large", at(0), "the file is larger than the limit of " + limit + " bytes");
    }

    /**
     * The file as text: UTF-8, or UTF-16 if it starts with that byte-order mark, or else the Western code page of
     * Windows. The mark is left out.
     */
    public String text(int limit) {
        return TextDecoder.decode(bytes(limit));
    }

    /** The problem to throw when reading this file has failed. */
    public ProblemException unreadable(IOException cause) {
        String reason = cause instanceof AccessDeniedException
                ? "permission is denied"
                : cause instanceof NoSuchFileException ? "it is gone" : cause.getMessage();
        return new ProblemException("unreadable-file", at(0), "the file cannot be read: " + reason);
    }

    GameFile withPath(String other) {
        return new GameFile(other, name, source, packed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GameFile that && source.equals(that.source);
    }

    @Override
    public int hashCode() {
        return source.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
