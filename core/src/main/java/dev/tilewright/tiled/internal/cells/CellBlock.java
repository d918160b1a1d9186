package dev.tilewright.tiled.internal.cells;

import dev.tilewright.tiled.CellRange;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** A layer's or a chunk's cells, which are filled in reading order and go to the grid a row at a time. */
final class CellBlock implements IntConsumer {
    /** Takes each finished row. */
    interface Rows {
        void accept(int column, int row, int[] gids);
    }

    /** A row grows as it is filled, so that a size which is only claimed costs nothing. */
    private static final int FIRST_ROOM = 1 << 10;

    private final CellRange range;
    private final Rows rows;
    private int[] row;
    private int filled;
    private long rowsDone;

    CellBlock(CellRange range, Rows rows) {
        this.range = range;
        this.rows = rows;
        this.row = new int[Math.max(1, Math.min(FIRST_ROOM, range.width()))];
    }

    /** Adds a cell. Those that do not fit are only counted. */
    @Override
    public void accept(int gid) {
        row[filled++] = gid;
        if (filled == row.length) {
            makeRoom();
        }
    }

    /** Adds many cells. */
    void acceptAll(IntBuffer gids) {
        while (gids.hasRemaining()) {
            int count = Math.min(gids.remaining(), row.length - filled);
            gids.get(row, filled, count);
            filled += count;
            if (filled == row.length) {
                makeRoom();
            }
        }
    }

    /** How many cells it has been given. */
    long count() {
        return rowsDone * row.length + filled;
    }

    /** How many cells it should be given. */
    long size() {
        return (long) range.width() * range.height();
    }

    private void makeRoom() {
        if (row.length < range.width()) {
            row = Arrays.copyOf(row, Math.min(range.width(), 2 * row.length));
            return;
        }
        if (rowsDone < range.height() && !range.isEmpty()) {
            rows.accept(range.column(), range.row() + (int) rowsDone, row);
        }
        rowsDone++;
        filled = 0;
    }
}
