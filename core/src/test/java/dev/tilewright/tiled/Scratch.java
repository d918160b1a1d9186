package dev.tilewright.tiled;

import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A folder for a test's files, and a reader of it. */
final class Scratch {
    /** Eight tiles of 16 pixels. */
    static final String TILESET = """
            <tileset firstgid="1" name="land" tilewidth="16" tileheight="16"><image source="land.png"/></tileset>""";

    final Problems problems = new Problems();
    final MapReader reader;
    private final Path folder;

    Scratch(Path folder) {
        this.folder = folder;
        this.reader = new MapReader(GameFiles.in(folder), problems);
        write("land.png", png(64, 32));
    }

    /** A map of 2×2 cells, whose body starts on line 2. */
    static String tmx(String body) {
        return "<map orientation='orthogonal' width='2' height='2' tilewidth='16' tileheight='16'>\n" + body
                + "\n</map>\n";
    }

    static String objects(String objects) {
        return "<objectgroup name='things'>" + objects + "</objectgroup>";
    }

    static String layer(String data) {
        return "<layer name='ground' width='2' height='2'>" + data + "</layer>";
    }

    /** The start of a PNG, which is all that the reader looks at. */
    static byte[] png(int width, int height) {
        return ByteBuffer.allocate(24)
                .putLong(0x89504e470d0a1a0aL)
                .putInt(13)
                .put("IHDR".getBytes(StandardCharsets.US_ASCII))
                .putInt(width)
                .putInt(height)
                .array();
    }

    Scratch write(String path, String text) {
        return write(path, text.getBytes(StandardCharsets.UTF_8));
    }

    Scratch write(String path, byte[] bytes) {
        try {
            Files.createDirectories(folder.resolve(path).getParent());
            Files.write(folder.resolve(path), bytes);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    TileMap read(String text) {
        return write("map.tmx", text).reader.read("map.tmx");
    }

    /** The one line that refuses a map. */
    String refusal(String text) {
        try {
            read(text);
        } catch (ProblemException e) {
            return e.problem().toString();
        }
        throw new AssertionError("the map was read, with " + warnings());
    }

    List<String> warnings() {
        return problems.all().stream().map(Problem::toString).toList();
    }
}
