package dev.tilewright.world.internal.sim;

import dev.tilewright.tiled.MapWorld;
import dev.tilewright.tiled.TileMap;
import java.util.List;
import java.util.Optional;

/** Where a simulation gets its maps. Paths are from the game's folder. */
public interface MapSource {
    /** The path in its real spelling, if there is such a file. */
    Optional<String> find(String path);

    /** The paths of the maps under {@code assets}, from which a message suggests one. */
    List<String> paths();

    /** Reads a map, or throws a ProblemException. */
    TileMap read(String path);

    /** The Tiled world that a map lies in, which is one object for all of its maps. */
    Optional<MapWorld> worldOf(String path);

    /** Says that a map may soon be asked for. Whether this does anything changes no result. */
    void readAhead(String path);
}
