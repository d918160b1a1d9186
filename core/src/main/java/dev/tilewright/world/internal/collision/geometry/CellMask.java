package dev.tilewright.world.internal.collision.geometry;

import java.util.Arrays;

/**
 * A bit for each cell of a coarse grid that repeats, set where a small box might meet one of a few others. It lets most
 * of a crowd be passed over with no search.
 */
public final class CellMask {
    private static final int SIDE = 128;
    private static final double CELLS_PER_PIXEL = 1.0 / 32;

    /** Makes every cell's number positive, so that cutting off the fraction rounds down. */
    private static final double ORIGIN = 0x1p38;

    private final long[] bits = new long[SIDE * SIDE / Long.SIZE];

    public void clear() {
        Arrays.fill(bits, 0);
    }

    public void coverAll() {
        Arrays.fill(bits, -1);
    }

    void cover(double left, double top, double right, double bottom) {
        long lastColumn = Math.min(cell(right), cell(left) + SIDE - 1);
        long lastRow = Math.min(cell(bottom), cell(top) + SIDE - 1);
        for (long row = cell(top); row <= lastRow; row++) {
            // A word at a time, so that a vast box costs little.
            for (long column = cell(left); column <= lastColumn; column = (column | (Long.SIZE - 1)) + 1) {
                long more = Math.min(lastColumn - column, Long.SIZE - 1);
                bits[bit(column, row) / Long.SIZE] |= ((2L << more) - 1) << column;
            }
        }
    }

    boolean covers(double x, double y) {
        int bit = bit(cell(x), cell(y));
        return (bits[bit >> 6] & (1L << bit)) != 0;
    }

    private static int bit(long column, long row) {
        return ((int) row & (SIDE - 1)) * SIDE + ((int) column & (SIDE - 1));
    }

    private static long cell(double coordinate) {
        return (long) (coordinate * CELLS_PER_PIXEL + ORIGIN);
    }
}
