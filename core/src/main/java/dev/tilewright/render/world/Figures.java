package dev.tilewright.render.world;

import java.util.Arrays;

/** The figures of the layer that is being drawn. Sorting takes linear time and allocates nothing. */
final class Figures {
    private static final int DIGIT_BITS = 10;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

    private final int[] starts = new int[DIGIT_MASK + 1];
    private Figure[] pool = new Figure[0];
    private long[] ranks = new long[0];
    private int[] order = new int[0];
    private int[] nextOrder = new int[0];
    private int size;

    void clear() {
        size = 0;
    }

    /** A figure to pose, which joins the others only if it is kept. */
    Figure spare() {
        if (size == pool.length) {
            grow();
        }
        return pool[size];
    }

    void keepSpare() {
        ranks[size] = pool[size].rank;
        order[size] = size;
        size++;
    }

    int size() {
        return size;
    }

    Figure get(int index) {
        return pool[order[index]];
    }

    /** A radix sort by rank, in which equals keep their order. */
    void sort() {
        if (size < 2) {
            return;
        }
        long least = Long.MAX_VALUE;
        long most = Long.MIN_VALUE;
        for (int i = 0; i < size; i++) {
            least = Math.min(least, ranks[i]);
            most = Math.max(most, ranks[i]);
        }
        int bits = Long.SIZE - Long.numberOfLeadingZeros(most - least);
        for (int shift = 0; shift < bits; shift += DIGIT_BITS) {
            sortByDigit(least, shift);
        }
    }

    private void sortByDigit(long least, int shift) {
        Arrays.fill(starts, 0);
        for (int i = 0; i < size; i++) {
            starts[(int) ((ranks[i] - least) >>> shift) & DIGIT_MASK]++;
        }
        for (int digit = 0, start = 0; digit <= DIGIT_MASK; digit++) {
            int count = starts[digit];
            starts[digit] = start;
            start += count;
        }
        int[] from = order;
        for (int i = 0; i < size; i++) {
            nextOrder[starts[(int) ((ranks[from[i]] - least) >>> shift) & DIGIT_MASK]++] = from[i];
        }
        order = nextOrder;
        nextOrder = from;
    }

    private void grow() {
        int capacity = Math.max(64, size * 2);
        pool = Arrays.copyOf(pool, capacity);
        for (int i = size; i < capacity; i++) {
            pool[i] = new Figure();
        }
        ranks = Arrays.copyOf(ranks, capacity);
        order = Arrays.copyOf(order, capacity);
        nextOrder = new int[capacity];
    }
}
