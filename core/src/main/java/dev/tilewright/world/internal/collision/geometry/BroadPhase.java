package dev.tilewright.world.internal.collision.geometry;

import com.badlogic.gdx.utils.IntArray;
import java.util.Arrays;

/**
 * Finds all pairs that meet among many small boxes, which are numbered from 0. The ground is cut into level strips and
 * those into cells, and a box is listed under its left edge in each strip that it reaches. Once they are sorted by cell,
 * a box can only meet those that follow it in the same cell or the next.
 *
 * <p>Whether two boxes meet cannot be foreseen, so the loops count such outcomes in place of branching on them. And no
 * loop writes to a place that it has to fetch from far memory, since the processor would then wait for each in turn.
 */
public final class BroadPhase {
    /** The widest and tallest that a box should be. The cells are as wide as the largest. */
    public static final double LARGEST = 40;

    private static final double SMALLEST_CELL = 8;

    /** In cells. In a taller strip fewer boxes are listed twice, and more are tried in vain. */
    private static final int STRIP_HEIGHT = 3;

    /** Between the buckets of two strips. Those of one strip lie side by side. */
    private static final int STRIDE = 0x9e3779b1;

    /** With fewer, neighbouring strips could have neighbouring buckets, and a pair be found twice. */
    private static final int FEWEST_BUCKETS = 64;

    /** Makes every cell's number positive, so that cutting off the fraction rounds down. */
    private static final double ORIGIN = 0x1p40;

    /** An entry has a corner's rough place, in quarters of a cell, so that most tries need no look at the edges. */
    private static final int STEP_SHIFT = 2;

    private static final int STEPS = 1 << STEP_SHIFT;
    private static final int STEP_BITS = 7;
    private static final int STEP_MASK = (1 << STEP_BITS) - 1;

    // The fields of an entry, from its lowest bit: the steps of the top left corner in x and in y, whether this is the
    // box's lower strip, the box, and the bucket.
    private static final int LOWER = 2 * STEP_BITS;
    private static final int BOX = LOWER + 1;
    private static final int BUCKET = 40;
    private static final int MOST_BUCKETS = 1 << 22;

    /** Left, top, right and bottom of each box. Left is NaN where there is none. */
    private double[] edges = new double[64];

    private long[] entries = {};
    private long[] sorted = {};
    private int[] starts = {};

    /** The places among the sorted whose boxes have yet to be tried against some that follow. */
    private int[] open = {};

    /** What one loop leaves for the next, for each entry or open place. */
    private int[] scratch = {};

    public void makeRoomFor(int box) {
        if (4 * box >= edges.length) {
            edges = Arrays.copyOf(edges, 8 * box);
        }
    }

    public void put(int box, double left, double top, double right, double bottom) {
        double[] all = edges;
        all[4 * box + 3] = bottom;
        all[4 * box + 2] = right;
        all[4 * box + 1] = top;
        all[4 * box] = left;
    }

    public void remove(int box) {
        edges[4 * box] = Double.NaN;
    }

    /**
     * Fills an empty list with the pairs among so many boxes, whose sides are no longer than given. It gives up soon
     * after it has the most that are wanted.
     */
    public void pair(int boxes, double side, int mostPairs, IntArray pairs) {
        int buckets = Math.max(FEWEST_BUCKETS, Integer.highestOneBit(Math.min(3 * boxes, MOST_BUCKETS)));
        int count = list(boxes, 1 / (Math.max(side, SMALLEST_CELL) + 0.05), buckets - 1);
        sort(count, buckets);
        int left = 0;
        for (int at = 0; at < count; at++) {
            open[left] = at;
            left += isNear(at, at + 1);
        }
        for (int distance = 1; left > 0 && pairs.size < 2 * mostPairs; distance++) {
            left = pair(left, distance, pairs);
        }
    }

    /** Whether two boxes overlap by more than a margin. */
    public boolean overlap(int one, int other, double margin) {
        return edges[4 * other] + margin < edges[4 * one + 2]
                && edges[4 * other + 1] + margin < edges[4 * one + 3]
                && edges[4 * one] + margin < edges[4 * other + 2]
                && edges[4 * one + 1] + margin < edges[4 * other + 3];
    }

    /** The first box from a number on whose top left corner a mask lets through, or else the end. */
    public int next(int from, int end, CellMask mask) {
        for (int box = from; box < end; box++) {
            if (mask.covers(edges[4 * box], edges[4 * box + 1]) && !Double.isNaN(edges[4 * box])) {
                return box;
            }
        }
        return end;
    }

    /** Adds the slots that an index finds around a box. */
    public void findIn(BoxIndex others, int box, IntArray found) {
        others.find(edges[4 * box], edges[4 * box + 1], edges[4 * box + 2], edges[4 * box + 3], found);
    }

    /** Makes the entries, and returns how many there are. */
    private int list(int boxes, double cellsPerPixel, int mask) {
        if (entries.length <= 2 * boxes) {
            entries = new long[3 * boxes + 1];
        }
        double stripsPerPixel = cellsPerPixel / STRIP_HEIGHT;
        double stepsPerPixel = cellsPerPixel * STEPS;
        int count = 0;
        for (int box = 0; box < boxes; box++) {
            if (!Double.isNaN(edges[4 * box])) {
                long stepX = cell(edges[4 * box], stepsPerPixel);
                long stepY = cell(edges[4 * box + 1], stepsPerPixel);
                long strip = cell(edges[4 * box + 1], stripsPerPixel);
                long bucket = (stepX >>> STEP_SHIFT) + strip * STRIDE;
                long entry = (long) box << BOX | (stepY & STEP_MASK) << STEP_BITS | (stepX & STEP_MASK);
                entries[count] = (bucket & mask) << BUCKET | entry;
                entries[count + 1] = ((bucket + STRIDE) & mask) << BUCKET | entry | 1 << LOWER;
                count += 1 + (int) (cell(edges[4 * box + 3], stripsPerPixel) - strip);
            }
        }
        return count;
    }

    private void sort(int count, int buckets) {
        if (starts.length <= buckets) {
            starts = new int[buckets + 1];
        }
        if (open.length <= count) {
            open = new int[count + count / 2 + 1];
            scratch = new int[open.length];
            sorted = new long[2 * open.length];
        }
        Arrays.fill(starts, 0, buckets + 1, 0);
        for (int i = 0; i < count; i++) {
            starts[(int) (entries[i] >> BUCKET) + 1]++;
        }
        int inFirst = starts[1];
        for (int bucket = 0, sum = 0; bucket <= buckets; bucket++) {
            sum += starts[bucket];
            starts[bucket] = sum;
        }
        for (int i = 0; i < count; i++) {
            scratch[i] = starts[(int) (entries[i] >> BUCKET)]++;
        }
        for (int i = 0; i < count; i++) {
            sorted[scratch[i]] = entries[i];
        }
        // The first bucket also follows the last.
        for (int i = 0; i < inFirst; i++) {
            sorted[count + i] = sorted[i] + ((long) buckets << BUCKET);
        }
        sorted[count + inFirst] = Long.MAX_VALUE;
    }

    /** Tries each open box against the one so far behind it, and returns how many stay open. */
    private int pair(int count, int distance, IntArray pairs) {
        int[] found = pairs.ensureCapacity(2 * count);
        int size = pairs.size;
        int left = 0;
        for (int i = 0; i < count; i++) {
            int at = open[i];
            found[size] = boxOf(sorted[at]);
            found[size + 1] = boxOf(sorted[at + distance]);
            size += 2 * mayMeet(sorted[at], sorted[at + distance]);
            open[left] = at;
            left += isNear(at, at + distance + 1);
        }
        keepMeeting(pairs, (size - pairs.size) / 2);
        return left;
    }

    /** Takes those of so many pairs beyond the end of a list into it whose boxes overlap. */
    private void keepMeeting(IntArray pairs, int count) {
        int[] found = pairs.items;
        int first = pairs.size;
        for (int i = 0; i < count; i++) {
            scratch[i] = meet(found[first + 2 * i], found[first + 2 * i + 1]);
        }
        int size = first;
        for (int i = 0; i < count; i++) {
            found[size] = found[first + 2 * i];
            found[size + 1] = found[first + 2 * i + 1];
            size += 2 * scratch[i];
        }
        pairs.size = size;
    }

    /** 1 if the later of two sorted entries is in the same bucket or the next, and otherwise 0. */
    private int isNear(int at, int later) {
        return (int) (((sorted[later] >> BUCKET) - (sorted[at] >> BUCKET) - 2) >>> 63);
    }

    /** 1 if the corners are within a cell of each other, unless both boxes reach into the strip above and met there. */
    private static int mayMeet(long oneEntry, long otherEntry) {
        int one = (int) oneEntry;
        int other = (int) otherEntry;
        int across = (one - other + STEPS) & STEP_MASK;
        int down = ((one >> STEP_BITS) - (other >> STEP_BITS) + STEPS) & STEP_MASK;
        return (((across - 2 * STEPS - 1) & (down - 2 * STEPS - 1)) >>> 31) & ~((one & other) >> LOWER);
    }

    private static int boxOf(long entry) {
        return (int) ((entry & ((1L << BUCKET) - 1)) >> BOX);
    }

    /** 1 if two boxes overlap, and otherwise 0. */
    private int meet(int one, int other) {
        long signs = Double.doubleToRawLongBits(edges[4 * other] - edges[4 * one + 2])
                & Double.doubleToRawLongBits(edges[4 * other + 1] - edges[4 * one + 3])
                & Double.doubleToRawLongBits(edges[4 * one] - edges[4 * other + 2])
                & Double.doubleToRawLongBits(edges[4 * one + 1] - edges[4 * other + 3]);
        return (int) (signs >>> 63);
    }

    private static long cell(double coordinate, double cellsPerPixel) {
        return (long) (coordinate * cellsPerPixel + ORIGIN);
    }
}
