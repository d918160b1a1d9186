package dev.tilewright.render.map;

import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.TileLayer;

/** What a tile layer holds now, which in a game may differ from the file. */
public interface Cells {
    /** The cells as they are in the file. */
    static Cells of(TileLayer layer) {
        CellRange bounds = layer.cells();
        return new Cells() {
            @Override
            public int gid(int column, int row) {
                return layer.gid(column, row);
            }

            @Override
            public CellRange bounds() {
                return bounds;
            }
        };
    }

    /** The gid with its flags; 0 for an empty cell, and outside the bounds. */
    int gid(int column, int row);

    /** The cells outside which all is empty. It is asked every frame. */
    CellRange bounds();
}
