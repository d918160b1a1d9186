package dev.tilewright.world.internal.sim;

import dev.tilewright.tiled.TileMap;
import java.util.Optional;

/** Where a world gets its maps. Paths are from the game's folder. */
public interface MapSource {
    /** The path in its real spelling, if there is such a file. */
    Optional<String> find(String path);

    /** Reads a map, or throws a ProblemException. */
    TileMap read(String path);

    /** The map beside this one in a Tiled world that holds a point, given in this map's pixels. */
    Optional<Neighbour> neighbourAt(String path, double x, double y);

    /** A map, and where its origin lies in the pixels of the map beside it. */
    record Neighbour(String path, double x, double y) {}
}
