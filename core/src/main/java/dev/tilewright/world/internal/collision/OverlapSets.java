package dev.tilewright.world.internal.collision;

import com.badlogic.gdx.utils.IntArray;
import java.util.Arrays;

/**
 * Whom each feeler overlaps in this tick, by the feelers' numbers. Each set has a Zobrist hash, the sum of a random key
 * for each member, and so has the set that the feeler's body holds. Where the two agree nothing has begun or ended, and
 * no entity need be read.
 */
final class OverlapSets {
    /** Stands for the hash of a body's set that has not been read. */
    static final long UNKNOWN = 1;

    private static final int NONE = -1;

    private long[] found = new long[16];
    private long[] told = new long[16];

    /** Where each set begins in {@link #links}, which holds a member's slot and the next place. */
    private int[] firsts = new int[16];

    private final IntArray links = new IntArray();

    /** The key of the entity with a place in the order of spawning, by SplitMix64. */
    static long keyOf(long sequence) {
        long bits = (sequence + 1) * 0x9e3779b97f4a7c15L;
        bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }

    /** Empties the sets of so many feelers. */
    void clear(int feelers) {
        Arrays.fill(found, 0, feelers, 0);
        Arrays.fill(firsts, 0, feelers, NONE);
        links.clear();
    }

    void add(int feeler, int slot, long key) {
        found[feeler] += key;
        links.add(slot, firsts[feeler]);
        firsts[feeler] = links.size - 2;
    }

    /** Adds the slots of a set's members. */
    void membersOf(int feeler, IntArray slots) {
        for (int link = firsts[feeler]; link != NONE; link = links.items[link + 1]) {
            slots.add(links.items[link]);
        }
    }

    /** Notes the hash of what a feeler's body holds. */
    void setTold(int feeler, long hash) {
        if (feeler >= told.length) {
            told = Arrays.copyOf(told, 2 * feeler);
            found = Arrays.copyOf(found, 2 * feeler);
            firsts = Arrays.copyOf(firsts, 2 * feeler);
        }
        told[feeler] = hash;
    }

    void addTold(int feeler, long key) {
        told[feeler] += key;
    }

    /** Adds, in order, the feelers whose sets are not what their bodies hold. */
    void findChanged(int feelers, IntArray changed) {
        for (int from = 0; from < feelers; from++) {
            int same = Arrays.mismatch(found, from, feelers, told, from, feelers);
            if (same < 0) {
                return;
            }
            from += same;
            changed.add(from);
        }
    }
}
