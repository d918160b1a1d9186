package dev.tilewright.world.internal.tiles;

import static dev.tilewright.world.internal.tiles.SparseGrid.SIDE;

import com.badlogic.gdx.utils.LongMap;
import dev.tilewright.tiled.CellRange;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A set of cells, as one bit each in the chunks of a {@link SparseGrid}. */
final class DirtyCells {
    /** In the order in which they were first marked. */
    final List<DirtyChunk> chunks = new ArrayList<>();

    private final LongMap<DirtyChunk> byPlace = new LongMap<>(4);
    private @Nullable DirtyChunk last;

    static final class DirtyChunk {
        final int column;
        final int row;

        /** The lowest bit is the leftmost cell. */
        final int[] rows = new int[SIDE];

        private DirtyChunk(int column, int row) {
            this.column = column;
            this.row = row;
        }

        /** The smallest block that has all of its cells. */
        CellRange bounds() {
            int columns = 0;
            int used = 0;
            for (int i = 0; i < SIDE; i++) {
                columns |= rows[i];
                used |= rows[i] != 0 ? 1 << i : 0;
            }
            if (used == 0) {
                return new CellRange(column, row, 0, 0);
            }
            int left = Integer.numberOfTrailingZeros(columns);
            int top = Integer.numberOfTrailingZeros(used);
            return new CellRange(
                    column + left,
                    row + top,
                    Integer.SIZE - Integer.numberOfLeadingZeros(columns) - left,
                    Integer.SIZE - Integer.numberOfLeadingZeros(used) - top);
        }
    }

    void add(int column, int row) {
        chunkAt(column, row).rows[row & (SIDE - 1)] |= 1 << (column & (SIDE - 1));
    }

    /** Adds a cell and the eight around it. */
    void addAround(int column, int row) {
        int across = column & (SIDE - 1);
        addInThreeRows(column, row, (7 << across >> 1) & ((1 << SIDE) - 1));
        if (across == 0) {
            addInThreeRows(column - 1, row, 1 << (SIDE - 1));
        } else if (across == SIDE - 1) {
            addInThreeRows(column + 1, row, 1);
        }
    }

    /** Its chunk stays, though it may be empty. */
    void remove(int column, int row) {
        DirtyChunk chunk = byPlace.get(SparseGrid.key(column, row));
        if (chunk != null) {
            chunk.rows[row - chunk.row] &= ~(1 << (column - chunk.column));
        }
    }

    private void addInThreeRows(int column, int row, int bits) {
        int[] rows = chunkAt(column, row).rows;
        int down = row & (SIDE - 1);
        rows[down] |= bits;
        (down > 0 ? rows : chunkAt(column, row - 1).rows)[(down - 1) & (SIDE - 1)] |= bits;
        (down < SIDE - 1 ? rows : chunkAt(column, row + 1).rows)[(down + 1) & (SIDE - 1)] |= bits;
    }

    private DirtyChunk chunkAt(int column, int row) {
        DirtyChunk chunk = last;
        if (chunk == null || chunk.column != (column & -SIDE) || chunk.row != (row & -SIDE)) {
            chunk = byPlace.get(SparseGrid.key(column, row));
            if (chunk == null) {
                chunk = new DirtyChunk(column & -SIDE, row & -SIDE);
                byPlace.put(SparseGrid.key(column, row), chunk);
                chunks.add(chunk);
            }
            last = chunk;
        }
        return chunk;
    }
}
