package dev.tilewright.world.internal.collision.geometry;

import com.badlogic.gdx.utils.IntArray;
import java.util.Arrays;

/**
 * Finds all pairs that meet among many small boxes. They are sorted by cell each time, so that the search reads memory
 * in order and sees each pair once, which costs far less than asking an index about each box.
 */
public final class BroadPhase {
    /** The widest and tallest that a box should be. The cells are as large as the largest. */
    public static final double LARGEST = 40;

    private static final double SMALLEST_CELL = 8;
    private static final int NONE = -1;

    /** Between the buckets of two rows. Those of one row lie side by side. */
    private static final int STRIDE = 0x9e3779b1;

    /** Makes every cell's number positive, so that cutting off the fraction rounds down. */
    private static final double ORIGIN = 0x1p38;

    /** Left, top, right and bottom, by slot. */
    private double[] edges = new double[64];

    /** By slot, where its list of partners begins in {@link #links}, which holds a partner and the next place. */
    private int[] partners = new int[16];

    private final IntArray links = new IntArray();

    private final IntArray found = new IntArray();
    private double[] sortedEdges = {};
    private int[] sortedSlots = {};
    private int[] bucketOf = {};

    /** Where each bucket begins among the sorted, and then where the last ends. */
    private int[] starts = {};

    private double cellsPerPixel;

    public void put(int slot, double left, double top, double right, double bottom) {
        makeRoomFor(slot);
        edges[4 * slot] = left;
        edges[4 * slot + 1] = top;
        edges[4 * slot + 2] = right;
        edges[4 * slot + 3] = bottom;
    }

    /** Pairs up the boxes in these slots, whose sides are no longer than given. Returns false if it gave up early. */
    public boolean pair(IntArray slots, double side, int mostPairs) {
        int buckets = Integer.highestOneBit(4 * slots.size + 16);
        cellsPerPixel = 1 / (Math.max(side, SMALLEST_CELL) + 0.01);
        sort(slots, buckets);
        links.clear();
        int mask = buckets - 1;
        for (int i = 0; i < slots.size; i++) {
            long row = cell(sortedEdges[4 * i + 1]);
            int bucket = bucket(sortedEdges, i, mask);
            int below = (bucket + STRIDE - 1) & mask;
            pair(i, i + 1, bucket + 2, buckets, row);
            pair(i, starts[below], below + 3, buckets, row + 1);
            if (links.size > 4 * mostPairs) {
                return false;
            }
        }
        return true;
    }

    /**
     * Pairs the boxes in these slots with those of an index, and not with each other. The askers are all the slots, of
     * either kind, whose partners will be asked for.
     */
    public boolean pairWith(IntArray slots, BoxIndex others, IntArray askers, int mostPairs) {
        links.clear();
        for (int i = 0; i < askers.size; i++) {
            makeRoomFor(askers.items[i]);
            partners[askers.items[i]] = NONE;
        }
        for (int i = 0; i < slots.size && !others.isEmpty() && links.size <= 4 * mostPairs; i++) {
            int slot = slots.items[i];
            found.clear();
            findIn(others, slot, found);
            for (int j = 0; j < found.size; j++) {
                makeRoomFor(found.items[j]);
                link(slot, found.items[j]);
                link(found.items[j], slot);
            }
        }
        return links.size <= 4 * mostPairs;
    }

    /** Adds the slots that the last pairing found for one. */
    public void findPartners(int slot, IntArray found) {
        for (int link = partners[slot]; link != NONE; link = links.items[link + 1]) {
            found.add(links.items[link]);
        }
    }

    /** Adds the slots that an index finds around one. */
    public void findIn(BoxIndex others, int slot, IntArray found) {
        if (!others.isEmpty()) {
            others.find(edges[4 * slot], edges[4 * slot + 1], edges[4 * slot + 2], edges[4 * slot + 3], found);
        }
    }

    private void makeRoomFor(int slot) {
        if (slot >= partners.length) {
            partners = Arrays.copyOf(partners, 2 * slot);
            edges = Arrays.copyOf(edges, 8 * slot);
        }
    }

    private void sort(IntArray slots, int buckets) {
        if (starts.length <= buckets) {
            starts = new int[buckets + 1];
            bucketOf = new int[buckets / 2];
            sortedSlots = new int[buckets / 2];
            sortedEdges = new double[2 * buckets];
        }
        Arrays.fill(starts, 0, buckets + 1, 0);
        for (int i = 0; i < slots.size; i++) {
            partners[slots.items[i]] = NONE;
            bucketOf[i] = bucket(edges, slots.items[i], buckets - 1);
            starts[bucketOf[i]]++;
        }
        for (int bucket = 0, sum = 0; bucket <= buckets; bucket++) {
            sum += starts[bucket];
            starts[bucket] = sum;
        }
        for (int i = 0; i < slots.size; i++) {
            sortedSlots[--starts[bucketOf[i]]] = slots.items[i];
        }
        for (int i = 0; i < slots.size; i++) {
            int from = 4 * sortedSlots[i];
            sortedEdges[4 * i] = edges[from];
            sortedEdges[4 * i + 1] = edges[from + 1];
            sortedEdges[4 * i + 2] = edges[from + 2];
            sortedEdges[4 * i + 3] = edges[from + 3];
        }
    }

    /** Tries a box against the sorted ones from a place up to a bucket, which may lie round the end. */
    private void pair(int one, int from, int endBucket, int buckets, long row) {
        pair(one, from, starts[Math.min(endBucket, buckets)], row);
        if (endBucket > buckets) {
            pair(one, 0, starts[endBucket - buckets], row);
        }
    }

    private void pair(int one, int from, int to, long row) {
        double[] boxes = sortedEdges;
        for (int other = from; other < to; other++) {
            // By the signs of differences, since one branch that is seldom taken beats four that cannot be foreseen.
            long signs = Double.doubleToRawLongBits(boxes[4 * other] - boxes[4 * one + 2])
                    & Double.doubleToRawLongBits(boxes[4 * other + 1] - boxes[4 * one + 3])
                    & Double.doubleToRawLongBits(boxes[4 * one] - boxes[4 * other + 2])
                    & Double.doubleToRawLongBits(boxes[4 * one + 1] - boxes[4 * other + 3]);
            // Rows share buckets, and a pair must not be found twice.
            if (signs < 0 && cell(boxes[4 * other + 1]) == row) {
                link(sortedSlots[one], sortedSlots[other]);
                link(sortedSlots[other], sortedSlots[one]);
            }
        }
    }

    private void link(int slot, int partner) {
        links.add(partner, partners[slot]);
        partners[slot] = links.size - 2;
    }

    private int bucket(double[] boxes, int box, int mask) {
        return (int) (cell(boxes[4 * box]) + cell(boxes[4 * box + 1]) * STRIDE) & mask;
    }

    private long cell(double coordinate) {
        return (long) (coordinate * cellsPerPixel + ORIGIN);
    }
}
