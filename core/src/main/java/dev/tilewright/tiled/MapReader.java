package dev.tilewright.tiled;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;

/** Reads maps. */
public final class MapReader {
    private final GameFiles files;
    private final Problems problems;

    /** Reads from those files, and reports there what Tiled would tolerate. */
    public MapReader(GameFiles files, Problems problems) {
        this.files = files;
        this.problems = problems;
    }

    /**
     * The map at a path.
     *
     * @throws ProblemException if the map is missing or broken
     */
    public TileMap read(String path) {
        GameFile file = files.find(path)
                .orElseThrow(() -> new ProblemException("missing-file", Location.of(path), "there is no such map"));
        problems.forget(file.name());
        throw new ProblemException("broken-map", file.at(0), "maps cannot be read yet");
    }
}
