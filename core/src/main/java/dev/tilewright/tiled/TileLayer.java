package dev.tilewright.tiled;

import dev.tilewright.Internal;
import dev.tilewright.tiled.internal.grid.CellGrid;
import java.util.List;

/** A grid of tiles. */
public final class TileLayer extends Layer {
    private final CellGrid grid;

    /** Made by the reader. */
    @Internal
    public TileLayer(Header header, CellGrid grid) {
        super(header);
        this.grid = grid;
    }

    /** The {@link Gid} in a cell, flags included; 0 if the cell is empty or outside the layer. */
    public int gid(int column, int row) {
        return grid.get(column, row);
    }

    /** The cells outside which the layer is empty. On an infinite map they may start anywhere. */
    public CellRange cells() {
        return grid.bounds();
    }

    /** Small blocks, row by row, that between them hold every tile: the quick way through a sparse layer. */
    public List<CellRange> chunks() {
        return grid.chunks();
    }

    /** Where its cells are kept. */
    @Internal
    public CellGrid grid() {
        return grid;
    }
}
