package dev.tilewright.world.internal.collision;

import static dev.tilewright.world.internal.collision.TileColliders.SHIFT;
import static dev.tilewright.world.internal.collision.TileColliders.SIDE;

import java.util.Arrays;

/** A cache of one bit for each of the terrain's buckets, so that a move over open ground reads hardly any memory. */
final class Occupancy {
    /** It covers so many blocks each way. Blocks that are a multiple of this apart share a place. */
    private static final int BLOCKS = 64;

    private static final long NOTHING = Long.MIN_VALUE;

    private final TileColliders terrain;
    private final long[] holders = new long[BLOCKS * BLOCKS];
    private final char[] rows = new char[BLOCKS * BLOCKS * SIDE];

    Occupancy(TileColliders terrain) {
        this.terrain = terrain;
        Arrays.fill(holders, NOTHING);
    }

    /** Whether a range of buckets is empty. One that is larger than a block is in doubt, and counts as not. */
    boolean isClear(int left, int top, int right, int bottom) {
        if ((long) right - left >= SIDE || (long) bottom - top >= SIDE) {
            return false;
        }
        int wanted = ((2 << (right - left)) - 1) << (left & (SIDE - 1));
        int taken = bits(left, right, top) | bits(left, right, bottom);
        for (int row = top + 1; row < bottom; row++) {
            taken |= bits(left, right, row);
        }
        return (taken & wanted) == 0;
    }

    void forget(int blockColumn, int blockRow) {
        holders[place(blockColumn, blockRow)] = NOTHING;
    }

    /** A row of the blocks of two columns, side by side. Where those are one block, the upper half is not wanted. */
    private int bits(int left, int right, int row) {
        return bits(left >> SHIFT, row) | (bits(right >> SHIFT, row) << SIDE);
    }

    private int bits(int blockColumn, int row) {
        int place = place(blockColumn, row >> SHIFT);
        long block = ((long) (row >> SHIFT) << 32) + blockColumn;
        if (holders[place] != block) {
            load(place, blockColumn << SHIFT, row & -SIDE);
            holders[place] = block;
        }
        return rows[place * SIDE + (row & (SIDE - 1))];
    }

    private void load(int place, int column, int firstRow) {
        for (int i = 0; i < SIDE; i++) {
            rows[place * SIDE + i] = (char) terrain.occupied(column, firstRow + i);
        }
    }

    /** Sheared, so that a map that is long either way does not fold onto a single line of places. */
    private static int place(int blockColumn, int blockRow) {
        return (blockColumn + blockRow * (BLOCKS + 3)) & (BLOCKS * BLOCKS - 1);
    }
}
