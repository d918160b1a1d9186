package dev.tilewright.world.internal.tiles;

import dev.tilewright.tiled.TileLayer;

/** A tile layer with what play has done to it. */
public final class LiveLayer {
    public final TileLayer layer;

    /** Where a cell differs from the file, its gid plus 1. */
    public final SparseGrid gids;

    /** The cells that the {@link Autotiler} has set, with the terrain that was painted on each. */
    public final SparseGrid terrain;

    /** What such a cell held before, plus 1, where that is not what the file has. */
    public final SparseGrid covered;

    LiveLayer(TileLayer layer) {
        this(layer, new SparseGrid(), new SparseGrid(), new SparseGrid());
    }

    private LiveLayer(TileLayer layer, SparseGrid gids, SparseGrid terrain, SparseGrid covered) {
        this.layer = layer;
        this.gids = gids;
        this.terrain = terrain;
        this.covered = covered;
    }

    int gid(int column, int row) {
        int changed = gids.get(column, row);
        return changed != 0 ? changed - 1 : layer.gid(column, row);
    }

    /** The gid that a cell would have if no terrain had been painted. */
    public int baseGid(int column, int row) {
        int own = (terrain.get(column, row) != 0 ? covered : gids).get(column, row);
        return own != 0 ? own - 1 : layer.gid(column, row);
    }

    void setGid(int column, int row, int gid) {
        gids.set(column, row, gid == layer.gid(column, row) ? 0 : gid + 1);
    }

    long bytes() {
        return gids.bytes() + terrain.bytes() + covered.bytes();
    }

    LiveLayer copy() {
        return new LiveLayer(layer, gids.copy(), terrain.copy(), covered.copy());
    }
}
