package dev.tilewright.world.internal.collision;

import java.util.Arrays;
import java.util.Comparator;

/** A list of colliders that is used again and again, and sorts the usual few without allocating. */
final class Colliders {
    private static final Comparator<Collider> SPAWN_ORDER = Comparator.comparingLong(collider -> collider.sequence);

    private static final Comparator<Collider> ENTRY_ORDER =
            Comparator.<Collider>comparingDouble(collider -> collider.entry).thenComparing(SPAWN_ORDER);

    /** Up to so many, a sort by insertion is quickest. */
    private static final int FEW = 24;

    private Collider[] items = new Collider[16];
    private int size;

    int size() {
        return size;
    }

    Collider get(int index) {
        return items[index];
    }

    void add(Collider collider) {
        if (size == items.length) {
            items = Arrays.copyOf(items, size * 2);
        }
        items[size++] = collider;
    }

    void cutTo(int length) {
        size = length;
    }

    void sortByEntry() {
        Arrays.sort(items, 0, size, ENTRY_ORDER);
    }

    /** Puts the end of the list in the order of spawning, which hides the order in which an index found them. */
    void sortFrom(int from) {
        if (size - from > FEW) {
            Arrays.sort(items, from, size, SPAWN_ORDER);
            return;
        }
        for (int i = from + 1; i < size; i++) {
            Collider next = items[i];
            int at = i;
            for (; at > from && items[at - 1].sequence > next.sequence; at--) {
                items[at] = items[at - 1];
            }
            items[at] = next;
        }
    }
}
