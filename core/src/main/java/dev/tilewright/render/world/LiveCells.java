package dev.tilewright.render.world;

import dev.tilewright.render.map.Cells;
import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.world.Tiles;

/** A tile layer with the changes that the game has made. */
final class LiveCells implements Cells {
    private final Tiles tiles;
    private final TileLayer layer;
    private CellRange bounds;

    LiveCells(Tiles tiles, TileLayer layer) {
        this.tiles = tiles;
        this.layer = layer;
        bounds = layer.cells();
    }

    /** A game may build beyond what was painted on an infinite map. */
    void takeIn(int column, int row) {
        if (!bounds.contains(column, row)) {
            bounds = bounds.union(new CellRange(column, row, 1, 1));
        }
    }

    @Override
    public int gid(int column, int row) {
        return tiles.gid(layer, column, row);
    }

    @Override
    public CellRange bounds() {
        return bounds;
    }
}
