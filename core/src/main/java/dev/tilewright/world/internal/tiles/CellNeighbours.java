package dev.tilewright.world.internal.tiles;

import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.Orientation;

/**
 * Which cell lies at each of the eight places of a Wang id. As in Tiled, a staggered map's diamonds are squares that have
 * been turned clockwise by an eighth.
 */
final class CellNeighbours {
    /** The most columns or rows between a cell and its neighbour on any grid. */
    static final int FARTHEST = 2;

    private static final int[] COLUMNS = {0, 1, 1, 1, 0, -1, -1, -1};
    private static final int[] ROWS = {-1, -1, 0, 1, 1, 1, 0, -1};

    /** The most columns or rows between a cell and its neighbour on this grid: 1 if they are just the block around it. */
    final int reach;

    private final boolean staggersColumns;

    // The steps to each place from an even line, and then from an odd one.
    private final int[] columns = new int[16];
    private final int[] rows = new int[16];

    CellNeighbours(MapGeometry geometry) {
        boolean staggered =
                geometry.orientation() == Orientation.STAGGERED || geometry.orientation() == Orientation.HEXAGONAL;
        reach = staggered ? FARTHEST : 1;
        staggersColumns = geometry.staggersColumns();
        for (int i = 0; i < 16; i++) {
            int shift = (i / 8) ^ (geometry.staggersEven() ? 1 : 0);
            int across = COLUMNS[i % 8] - ROWS[i % 8];
            int down = COLUMNS[i % 8] + ROWS[i % 8];
            columns[i] = !staggered ? COLUMNS[i % 8] : staggersColumns ? across : Math.floorDiv(across + shift, 2);
            rows[i] = !staggered ? ROWS[i % 8] : staggersColumns ? Math.floorDiv(down + shift, 2) : down;
        }
    }

    /** 0 or 8: where the steps from a cell begin among {@link #offsetsIn}. */
    int phase(int column, int row) {
        return ((staggersColumns ? column : row) & 1) * 8;
    }

    int column(int column, int row, int place) {
        return column + columns[phase(column, row) + place];
    }

    int row(int column, int row, int place) {
        return row + rows[phase(column, row) + place];
    }

    /** The steps in an array that holds rows of so many cells. */
    int[] offsetsIn(int width) {
        int[] offsets = new int[16];
        for (int i = 0; i < offsets.length; i++) {
            offsets[i] = rows[i] * width + columns[i];
        }
        return offsets;
    }
}
