package dev.tilewright.tiled.internal;

import dev.tilewright.problem.Location;
import java.util.List;
import java.util.SortedMap;

/**
 * A terrain set of a tileset. A Wang id has a byte for each side and corner of a tile, clockwise from the top and from
 * the lowest byte up. Each is the number of a terrain, counted from 1, or 0 for none.
 *
 * @param tiles the Wang id of each tile that is in the set, by the tile's id
 */
public record WangSet(String name, List<Terrain> terrains, SortedMap<Integer, Long> tiles, Location location) {
    /** What Tiled also calls a colour. */
    public record Terrain(String name, double probability) {}

    /** The terrain at one of the eight places of a Wang id. */
    public static int at(long id, int place) {
        return (int) (id >>> (8 * place)) & 0xff;
    }

    /** A Wang id with a terrain at one place, which had none. */
    public static long with(long id, int place, int terrain) {
        return id | ((long) terrain << (8 * place));
    }
}
