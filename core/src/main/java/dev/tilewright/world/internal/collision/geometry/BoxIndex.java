package dev.tilewright.world.internal.collision.geometry;

import com.badlogic.gdx.utils.IntArray;
import java.util.Arrays;

/**
 * Finds the boxes that may meet a box, among many of any size that move. Each is listed once, under the cell of its top
 * left corner in the finest of several grids whose cells are no smaller than it is. The grids are hashed, so memory
 * goes with the number of boxes alone.
 *
 * <p>A search is as slow as its cache misses, so a box is half a cache line of one array, with floats for edges. Their
 * rounding may add a box that is only very near, but never loses one. The order of results depends on what went before,
 * so callers must not let it show.
 */
public final class BoxIndex {
    private static final int NONE = -1;
    private static final float FINEST = 32;
    private static final int FEWEST_BUCKETS = 16;

    /** Each has cells four times as wide as the last, up to the farthest that an entity can be. */
    private static final int GRIDS = 20;

    // The fields of a box's record.
    private static final int LEFT = 0;
    private static final int TOP = 1;
    private static final int RIGHT = 2;
    private static final int BOTTOM = 3;
    private static final int NEXT = 4;
    private static final int PREVIOUS = 5;
    private static final int BUCKET = 6;

    /** One more than the number of its grid; 0 if it is not listed. */
    private static final int GRID = 7;

    private static final int RECORD = 8;

    private final HashGrid[] grids = new HashGrid[GRIDS];
    private int gridsUsed;
    private int[] records = new int[16 * RECORD];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public int size() {
        return size;
    }

    /** Covers on a mask wherever the top left corner of a box with sides up to a length could be, if it meets a listed one. */
    public void markOn(CellMask mask, double side) {
        for (int i = 0; i < gridsUsed; i++) {
            for (int head : grids[i].heads) {
                for (int at = head; at != NONE; at = records[at + NEXT]) {
                    mask.cover(
                            Math.nextDown(edge(at + LEFT)) - side,
                            Math.nextDown(edge(at + TOP)) - side,
                            Math.nextUp(edge(at + RIGHT)),
                            Math.nextUp(edge(at + BOTTOM)));
                }
            }
        }
    }

    /** Lists a box under a small number of the caller's choice, in place of any that had the number. */
    public void put(int slot, double left, double top, double right, double bottom) {
        int at = slot * RECORD;
        if (at >= records.length) {
            records = Arrays.copyOf(records, 2 * at);
        }
        records[at + LEFT] = Float.floatToRawIntBits((float) left);
        records[at + TOP] = Float.floatToRawIntBits((float) top);
        records[at + RIGHT] = Float.floatToRawIntBits((float) right);
        records[at + BOTTOM] = Float.floatToRawIntBits((float) bottom);
        double width = (double) (float) right - (float) left;
        double height = (double) (float) bottom - (float) top;
        if (records[at + GRID] != 0) {
            HashGrid grid = grids[records[at + GRID] - 1];
            if (width <= grid.widest && height <= grid.tallest) {
                if (grid.bucket(at) != records[at + BUCKET]) {
                    grid.unlink(at);
                    grid.link(at);
                }
                return;
            }
            remove(slot);
        }
        list(at, width, height);
    }

    public void remove(int slot) {
        int at = slot * RECORD;
        if (at < records.length && records[at + GRID] != 0) {
            HashGrid grid = grids[records[at + GRID] - 1];
            grid.unlink(at);
            grid.count--;
            records[at + GRID] = 0;
            size--;
            if (grid.heads.length > 16 * Math.max(grid.count, FEWEST_BUCKETS)) {
                grid.spread(grid.heads.length / 4);
            }
        }
    }

    /** Adds the slots of the boxes that overlap a box or share an edge with it, each once. */
    public void find(double left, double top, double right, double bottom, IntArray found) {
        find((float) left, (float) top, (float) right, (float) bottom, NONE, found);
    }

    /** Adds those that meet a listed box, but for itself. */
    public void findAround(int slot, IntArray found) {
        int at = slot * RECORD;
        find(edge(at + LEFT), edge(at + TOP), edge(at + RIGHT), edge(at + BOTTOM), at, found);
    }

    private void find(float left, float top, float right, float bottom, int but, IntArray found) {
        for (int i = 0; i < gridsUsed; i++) {
            if (grids[i].count > 0) {
                grids[i].find(left, top, right, bottom, but, found);
            }
        }
    }

    private void list(int at, double width, double height) {
        int level = 0;
        for (double side = FINEST + 1; side < Math.max(width, height) && level < GRIDS - 1; side *= 4) {
            level++;
        }
        for (; gridsUsed <= level; gridsUsed++) {
            grids[gridsUsed] = new HashGrid(Math.scalb(1.0 / FINEST, -2 * gridsUsed));
        }
        HashGrid grid = grids[level];
        // With room for rounding, by which a box's size wavers as it moves.
        grid.widest = Math.max(grid.widest, width + 0.01);
        grid.tallest = Math.max(grid.tallest, height + 0.01);
        if (++grid.count * 2 > grid.heads.length) {
            grid.spread(Math.max(FEWEST_BUCKETS, 2 * grid.heads.length));
        }
        grid.link(at);
        records[at + GRID] = level + 1;
        size++;
    }

    private float edge(int at) {
        return Float.intBitsToFloat(records[at]);
    }

    private final class HashGrid {
        /** Between the buckets of two rows. Those of one row lie side by side. */
        private static final int STRIDE = 0x9e3779b1;

        /** Makes every cell's number positive, so that cutting off the fraction rounds down. */
        private static final double ORIGIN = 0x1p40;

        final double cellsPerPixel;
        int[] heads = {NONE};
        int count;
        double widest;
        double tallest;

        HashGrid(double cellsPerPixel) {
            this.cellsPerPixel = cellsPerPixel;
        }

        int bucket(int at) {
            return (int) (cell(edge(at + LEFT)) + cell(edge(at + TOP)) * STRIDE) & (heads.length - 1);
        }

        void link(int at) {
            int bucket = bucket(at);
            int head = heads[bucket];
            records[at + BUCKET] = bucket;
            records[at + NEXT] = head;
            records[at + PREVIOUS] = NONE;
            if (head != NONE) {
                records[head + PREVIOUS] = at;
            }
            heads[bucket] = at;
        }

        void unlink(int at) {
            int next = records[at + NEXT];
            int previous = records[at + PREVIOUS];
            if (previous == NONE) {
                heads[records[at + BUCKET]] = next;
            } else {
                records[previous + NEXT] = next;
            }
            if (next != NONE) {
                records[next + PREVIOUS] = previous;
            }
        }

        void spread(int buckets) {
            int[] old = heads;
            heads = new int[buckets];
            Arrays.fill(heads, NONE);
            for (int head : old) {
                for (int at = head, next; at != NONE; at = next) {
                    next = records[at + NEXT];
                    link(at);
                }
            }
        }

        void find(float left, float top, float right, float bottom, int but, IntArray found) {
            long firstColumn = cell(left - widest);
            long firstRow = cell(top - tallest);
            long columns = cell(right) - firstColumn + 1;
            long rows = cell(bottom) - firstRow + 1;
            if ((columns | rows) >>> 30 != 0 || columns * rows > heads.length) {
                findAmongAll(left, top, right, bottom, but, found);
                return;
            }
            int mask = heads.length - 1;
            for (int j = 0; j < (int) rows; j++) {
                long row = firstRow + j;
                int start = (int) (firstColumn + row * STRIDE);
                int i = 0;
                do {
                    for (int at = heads[(start + i) & mask]; at != NONE; at = records[at + NEXT]) {
                        // Two rows may share a bucket, whose boxes must not be found twice.
                        if (meets(at, left, top, right, bottom, but) && cell(edge(at + TOP)) == row) {
                            found.add(at / RECORD);
                        }
                    }
                } while (++i < columns);
            }
        }

        private void findAmongAll(float left, float top, float right, float bottom, int but, IntArray found) {
            for (int head : heads) {
                for (int at = head; at != NONE; at = records[at + NEXT]) {
                    if (meets(at, left, top, right, bottom, but)) {
                        found.add(at / RECORD);
                    }
                }
            }
        }

        /** By the signs of differences, since one branch that is seldom taken beats five that cannot be foreseen. */
        private boolean meets(int at, float left, float top, float right, float bottom, int but) {
            int signs = Float.floatToRawIntBits(right - edge(at + LEFT) + 0f)
                    | Float.floatToRawIntBits(bottom - edge(at + TOP) + 0f)
                    | Float.floatToRawIntBits(edge(at + RIGHT) - left + 0f)
                    | Float.floatToRawIntBits(edge(at + BOTTOM) - top + 0f)
                    | (((at ^ but) & Integer.MAX_VALUE) - 1);
            return signs >= 0;
        }

        private long cell(double coordinate) {
            return (long) (coordinate * cellsPerPixel + ORIGIN);
        }
    }
}
