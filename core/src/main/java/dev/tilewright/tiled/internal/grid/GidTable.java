package dev.tilewright.tiled.internal.grid;

import dev.tilewright.tiled.Gid;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.Tileset;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/** A map's tilesets by their first gids. */
public final class GidTable {
    private final int[] firstGids;
    private final List<Tileset> tilesets;

    public GidTable(NavigableMap<Integer, Tileset> byFirstGid) {
        this.tilesets = List.copyOf(byFirstGid.values());
        this.firstGids = new int[tilesets.size()];
        int i = 0;
        for (int firstGid : byFirstGid.keySet()) {
            firstGids[i++] = firstGid;
        }
    }

    public List<Tileset> tilesets() {
        return tilesets;
    }

    /** The tileset in whose range a gid falls, whether or not it has such a tile. */
    public @Nullable Tileset tileset(int gid) {
        int index = indexOf(gid);
        return index < 0 ? null : tilesets.get(index);
    }

    public @Nullable Tile tile(int gid) {
        int index = indexOf(gid);
        return index < 0 ? null : tilesets.get(index).tile(Gid.number(gid) - firstGids[index]);
    }

    public int gid(Tile tile) {
        int index = tilesets.indexOf(tile.tileset());
        return index < 0 ? 0 : firstGids[index] + tile.id();
    }

    private int indexOf(int gid) {
        int found = Arrays.binarySearch(firstGids, Gid.number(gid));
        return found >= 0 ? found : -found - 2;
    }
}
