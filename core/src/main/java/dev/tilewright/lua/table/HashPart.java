package dev.tilewright.lua.table;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Strings;
import dev.tilewright.lua.vm.Meter;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/**
 * A hash table that keeps its entries in the order they were added. A removed entry keeps its key and its place until
 * the table is next full, so a traversal can go on from it.
 */
public final class HashPart {
    public static final int ABSENT = -1;
    private static final int BYTES_PER_ENTRY = 32;
    /** LuaJ's hash skips bytes of strings from this length on. */
    private static final int SAMPLED_LENGTH = 32;

    private final Meter meter;
    /** A key and then its value for each entry, as pairs. */
    private @Nullable LuaValue[] refs = {};

    private double[] numbers = {};
    /** Open addressing: an entry's number plus one, or 0. */
    private int[] buckets = new int[2];

    private int shift = 31;
    private int used;
    /** No entry before this one has a value, so {@code next(t)} stays quick while a table is drained. */
    private int head;

    HashPart(Meter meter) {
        this.meter = meter;
    }

    public @Nullable LuaValue keyRef(int entry) {
        return refs[entry * 2];
    }

    public double keyNumber(int entry) {
        return numbers[entry * 2];
    }

    public @Nullable LuaValue ref(int entry) {
        return refs[entry * 2 + 1];
    }

    public double number(int entry) {
        return numbers[entry * 2 + 1];
    }

    long bytes() {
        return 96 + (long) BYTES_PER_ENTRY * (refs.length / 2);
    }

    /** The entry of a key, even a removed one. */
    int find(@Nullable LuaValue key, double keyNumber) {
        return buckets[bucketOf(key, keyNumber)] - 1;
    }

    /** The first entry with a value from this one on. */
    int nextLive(int from) {
        int entry = Math.max(from, head);
        while (entry < used && ref(entry) == NIL) {
            entry++;
        }
        if (from <= head) {
            head = entry;
        } else if (entry - from > 8) {
            meter.charge((entry - from) / 8);
        }
        return entry < used ? entry : ABSENT;
    }

    void put(@Nullable LuaValue key, double keyNumber, @Nullable LuaValue ref, double number) {
        int bucket = bucketOf(key, keyNumber);
        int entry = buckets[bucket] - 1;
        if (entry != ABSENT && ref(entry) != NIL) {
            refs[entry * 2 + 1] = ref;
            numbers[entry * 2 + 1] = number;
        } else if (ref != NIL) {
            if (used * 2 == refs.length) {
                rebuild();
                bucket = bucketOf(key, keyNumber);
            } else if (entry != ABSENT) {
                forget(entry);
            }
            append(bucket, key, keyNumber, ref, number);
        }
    }

    /** Removes an entry so that not even its key is found. */
    void forget(int entry) {
        refs[entry * 2] = NIL;
        refs[entry * 2 + 1] = NIL;
    }

    /** Lets go of the keys of removed entries that no traversal can stand on. */
    void forgetRemoved(Predicate<LuaValue> unreachable) {
        for (int entry = 0; entry < used; entry++) {
            LuaValue key = keyRef(entry);
            if (ref(entry) == NIL && key != null && unreachable.test(key)) {
                forget(entry);
            }
        }
    }

    private void append(int bucket, @Nullable LuaValue key, double keyNumber, @Nullable LuaValue ref, double number) {
        int at = used * 2;
        refs[at] = key;
        numbers[at] = keyNumber + 0.0;
        refs[at + 1] = ref;
        numbers[at + 1] = number;
        buckets[bucket] = ++used;
    }

    private void rebuild() {
        int live = 0;
        for (int entry = head; entry < used; entry++) {
            live += ref(entry) == NIL ? 0 : 1;
        }
        int capacity = Integer.highestOneBit(Math.max(2, live + live / 2)) * 2;
        meter.allocate((long) BYTES_PER_ENTRY * capacity);
        @Nullable LuaValue[] oldRefs = refs;
        double[] oldNumbers = numbers;
        int end = used * 2;
        refs = new LuaValue[capacity * 2];
        numbers = new double[capacity * 2];
        buckets = new int[capacity * 2];
        shift = Integer.numberOfLeadingZeros(capacity);
        used = 0;
        head = 0;
        for (int at = 0; at < end; at += 2) {
            if (oldRefs[at + 1] != NIL) {
                int bucket = bucketOf(oldRefs[at], oldNumbers[at]);
                append(bucket, oldRefs[at], oldNumbers[at], oldRefs[at + 1], oldNumbers[at + 1]);
            }
        }
    }

    /** The bucket that has the key, or else the free one where it belongs. */
    private int bucketOf(@Nullable LuaValue key, double keyNumber) {
        return key == null ? bucketOfNumber(keyNumber) : bucketOfRef(key);
    }

    private int bucketOfNumber(double key) {
        for (int bucket = spread(Double.hashCode(key + 0.0)); ; bucket = (bucket + 1) & (buckets.length - 1)) {
            int entry = buckets[bucket] - 1;
            if (entry == ABSENT || (keyNumber(entry) == key && keyRef(entry) == null)) {
                return bucket;
            }
        }
    }

    private int bucketOfRef(LuaValue key) {
        int hash = key instanceof LuaString text ? hash(text) : System.identityHashCode(key);
        for (int bucket = spread(hash); ; bucket = (bucket + 1) & (buckets.length - 1)) {
            int entry = buckets[bucket] - 1;
            if (entry == ABSENT
                    || keyRef(entry) == key
                    || (key instanceof LuaString a && keyRef(entry) instanceof LuaString b && Strings.equal(a, b))) {
                return bucket;
            }
        }
    }

    private int hash(LuaString key) {
        if (key.m_length < SAMPLED_LENGTH) {
            return key.hashCode();
        }
        meter.spendLater(key.m_length / 4);
        int hash = 0;
        for (int i = 0; i < key.m_length; i++) {
            hash = hash * 31 + key.m_bytes[key.m_offset + i];
        }
        return hash;
    }

    private int spread(int hash) {
        return ((hash ^ (hash >>> 15)) * 0x9E3779B9) >>> shift;
    }

    static @Nullable HashPart copyOf(@Nullable HashPart part) {
        if (part == null) {
            return null;
        }
        HashPart copy = new HashPart(part.meter);
        copy.refs = part.refs.clone();
        copy.numbers = part.numbers.clone();
        copy.buckets = part.buckets.clone();
        copy.shift = part.shift;
        copy.used = part.used;
        copy.head = part.head;
        return copy;
    }

    static boolean areSame(@Nullable HashPart one, @Nullable HashPart other) {
        return (one == null || other == null)
                ? one == other
                : one.used == other.used
                        && SlotPart.areSame(one.refs, one.numbers, other.refs, other.numbers, 2 * one.used);
    }
}
