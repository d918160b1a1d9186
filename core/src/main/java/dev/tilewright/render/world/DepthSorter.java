package dev.tilewright.render.world;

import java.util.Arrays;

/** The entities in sight on one layer, by their numbers. Sorting takes linear time and allocates nothing. */
final class DepthSorter {
    private static final int DIGIT_BITS = 10;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

    private int[] starts = new int[0];
    private long[] ranks = new long[0];
    private int[] members = new int[0];
    private int[] order = new int[0];
    private int[] nextOrder = new int[0];
    private int size;

    void clear() {
        size = 0;
    }

    /** The higher the rank, the further in front. The member is a number of the caller's. */
    void add(long rank, int member) {
        if (size == ranks.length) {
            grow();
        }
        ranks[size] = rank;
        members[size] = member;
        order[size] = size;
        size++;
    }

    int size() {
        return size;
    }

    long rank(int place) {
        return ranks[order[place]];
    }

    int member(int place) {
        return members[order[place]];
    }

    /** For each place, how many were added before the one that is there. */
    int[] order() {
        return order;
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
        starts = new int[DIGIT_MASK + 1];
        members = Arrays.copyOf(members, capacity);
        ranks = Arrays.copyOf(ranks, capacity);
        order = Arrays.copyOf(order, capacity);
        nextOrder = new int[capacity];
    }
}
