package dev.tilewright.tiled;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.tiled.internal.read.ReaderCache;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Reads Tiled's files, in XML or JSON. What Tiled itself tolerates, such as a missing picture, is reported as a
 * warning. A broken file is a {@link ProblemException}, which is thrown and not also reported.
 *
 * <p>A reader keeps the tilesets, templates and projects that it has read for the next map. It needs no window, and
 * serves one thread at a time.
 */
public final class MapReader {
    private final GameFiles files;
    private final Problems problems;
    private ReaderCache library;

    /** Reads from those files, and reports warnings there. */
    public MapReader(GameFiles files, Problems problems) {
        this.files = files;
        this.problems = problems;
        this.library = new ReaderCache(files, problems);
    }

    /** The map at a path. */
    public TileMap read(String path) {
        return read(library.find(path, "map"));
    }

    /** The map in a file. */
    public TileMap read(GameFile file) {
        return withinMemory(file, () -> library.map(file));
    }

    /** The tileset at a path. */
    public Tileset readTileset(String path) {
        GameFile file = library.find(path, "tileset");
        return withinMemory(file, () -> library.tileset(file));
    }

    /** The {@code .world} at a path. */
    public MapWorld readWorld(String path) {
        return readWorld(library.find(path, "world"));
    }

    /** The nearest {@code .world} in a map's folder or above it that holds the map. */
    public Optional<MapWorld> worldOf(GameFile map) {
        return library.atOrAbove(map, "world")
                .map(this::readWorld)
                .filter(world -> world.placeOf(map).isPresent())
                .findFirst();
    }

    /** Forgets all that was read, so that files which have changed are read again. */
    public void forget() {
        library = new ReaderCache(files, problems);
    }

    private MapWorld readWorld(GameFile file) {
        return withinMemory(file, () -> library.world(file));
    }

    /** A file that keeps to every limit can still be too much for a small heap. What was read of it is let go. */
    private <T> T withinMemory(GameFile file, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (OutOfMemoryError e) {
            forget();
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            throw new ProblemException(
                    "too-large",
                    file.at(1),
                    "reading this takes more than Java's limit of " + megabytes + " MB of memory; raise it with -Xmx");
        }
    }
}
