package dev.tilewright.world.motion.internal;

import com.badlogic.gdx.utils.IntArray;
import java.util.Arrays;

/**
 * Finds the boxes that meet a box, among many of any size that move. Each is listed once, under the cell of its top
 * left corner in the finest of several grids whose cells are no smaller than it is. The grids are hashed, so memory
 * goes with the number of boxes alone. All is in flat arrays, since a search is as slow as its cache misses.
 *
 * <p>The order of results depends on what went before, so callers must not let it show.
 */
public final class BoxIndex {
    private static final int NONE = -1;
    private static final double FINEST = 32;

    /** Each has cells four times as wide as the last, up to the farthest that an entity can be. */
    private static final int GRIDS = 20;

    private final Grid[] grids = new Grid[GRIDS];
    private int gridsUsed;

    /** Left, top, right and bottom of each slot. */
    private double[] edges = new double[64];

    private int[] next = new int[16];
    private int[] previous = new int[16];
    private int[] bucketOf = new int[16];

    /** One more than the number of the slot's grid; 0 if the slot is not listed. */
    private byte[] gridOf = new byte[16];

    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    /** Lists a box under a small number of the caller's choice, in place of any that had the number. */
    public void put(int slot, double left, double top, double right, double bottom) {
        if (slot >= gridOf.length) {
            grow(slot * 2);
        }
        edges[4 * slot] = left;
        edges[4 * slot + 1] = top;
        edges[4 * slot + 2] = right;
        edges[4 * slot + 3] = bottom;
        int listed = gridOf[slot];
        if (listed != 0) {
            Grid grid = grids[listed - 1];
            if (right - left <= grid.widest && bottom - top <= grid.tallest) {
                if (grid.bucket(left, top) != bucketOf[slot]) {
                    grid.unlink(slot);
                    grid.link(slot);
                }
                return;
            }
            remove(slot);
        }
        list(slot, right - left, bottom - top);
    }

    public void remove(int slot) {
        if (slot < gridOf.length && gridOf[slot] != 0) {
            Grid grid = grids[gridOf[slot] - 1];
            grid.unlink(slot);
            grid.count--;
            gridOf[slot] = 0;
            size--;
        }
    }

    /** Adds the slots of the boxes that overlap a box or share an edge with it, each once. */
    public void find(double left, double top, double right, double bottom, IntArray found) {
        for (int i = 0; i < gridsUsed; i++) {
            if (grids[i].count > 0) {
                grids[i].find(left, top, right, bottom, found);
            }
        }
    }

    private void list(int slot, double width, double height) {
        int level = 0;
        for (double side = FINEST; side < Math.max(width, height) && level < GRIDS - 1; side *= 4) {
            level++;
        }
        for (; gridsUsed <= level; gridsUsed++) {
            grids[gridsUsed] = new Grid(Math.scalb(1 / FINEST, -2 * gridsUsed));
        }
        Grid grid = grids[level];
        // With room for rounding, by which a box's size wavers as it moves.
        grid.widest = Math.max(grid.widest, width + 0.01);
        grid.tallest = Math.max(grid.tallest, height + 0.01);
        if (++grid.count * 2 > grid.heads.length) {
            grid.spread();
        }
        grid.link(slot);
        gridOf[slot] = (byte) (level + 1);
        size++;
    }

    private void grow(int slots) {
        edges = Arrays.copyOf(edges, 4 * slots);
        next = Arrays.copyOf(next, slots);
        previous = Arrays.copyOf(previous, slots);
        bucketOf = Arrays.copyOf(bucketOf, slots);
        gridOf = Arrays.copyOf(gridOf, slots);
    }

    private final class Grid {
        /** Between the buckets of two rows. Those of one row lie side by side. */
        private static final int STRIDE = 0x9e3779b1;

        final double cellsPerPixel;
        int[] heads = {NONE};
        int count;
        double widest;
        double tallest;

        Grid(double cellsPerPixel) {
            this.cellsPerPixel = cellsPerPixel;
        }

        int bucket(double left, double top) {
            return (int) (cell(left) + cell(top) * STRIDE) & (heads.length - 1);
        }

        void link(int slot) {
            int bucket = bucket(edges[4 * slot], edges[4 * slot + 1]);
            int head = heads[bucket];
            bucketOf[slot] = bucket;
            next[slot] = head;
            previous[slot] = NONE;
            if (head != NONE) {
                previous[head] = slot;
            }
            heads[bucket] = slot;
        }

        void unlink(int slot) {
            if (previous[slot] == NONE) {
                heads[bucketOf[slot]] = next[slot];
            } else {
                next[previous[slot]] = next[slot];
            }
            if (next[slot] != NONE) {
                previous[next[slot]] = previous[slot];
            }
        }

        void spread() {
            int[] old = heads;
            heads = new int[Math.max(16, old.length * 2)];
            Arrays.fill(heads, NONE);
            for (int head : old) {
                for (int slot = head, after; slot != NONE; slot = after) {
                    after = next[slot];
                    link(slot);
                }
            }
        }

        void find(double left, double top, double right, double bottom, IntArray found) {
            long firstColumn = cell(left - widest);
            long lastColumn = cell(right);
            long firstRow = cell(top - tallest);
            long lastRow = cell(bottom);
            if (((double) lastColumn - firstColumn + 1) * ((double) lastRow - firstRow + 1) > heads.length) {
                findAmongAll(left, top, right, bottom, found);
                return;
            }
            int mask = heads.length - 1;
            int columns = (int) (lastColumn - firstColumn) + 1;
            for (int rows = (int) (lastRow - firstRow); rows >= 0; rows--) {
                long row = firstRow + rows;
                int start = (int) (firstColumn + row * STRIDE);
                for (int i = 0; i < columns; i++) {
                    for (int slot = heads[(start + i) & mask]; slot != NONE; slot = next[slot]) {
                        // Two rows may share a bucket, whose boxes must not be found twice.
                        if (meets(slot, left, top, right, bottom) && cell(edges[4 * slot + 1]) == row) {
                            found.add(slot);
                        }
                    }
                }
            }
        }

        private void findAmongAll(double left, double top, double right, double bottom, IntArray found) {
            for (int head : heads) {
                for (int slot = head; slot != NONE; slot = next[slot]) {
                    if (meets(slot, left, top, right, bottom)) {
                        found.add(slot);
                    }
                }
            }
        }

        @SuppressWarnings("ShortCircuitBoolean") // One branch that is seldom taken beats four that cannot be foreseen.
        private boolean meets(int slot, double left, double top, double right, double bottom) {
            int at = 4 * slot;
            return edges[at] <= right & edges[at + 1] <= bottom & edges[at + 2] >= left & edges[at + 3] >= top;
        }

        private long cell(double coordinate) {
            return (long) Math.floor(coordinate * cellsPerPixel);
        }
    }
}
