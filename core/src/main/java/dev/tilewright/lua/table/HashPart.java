package dev.tilewright.lua.table;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.vm.Meter;
import java.util.Arrays;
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
    public static final int SAMPLED_LENGTH = 32;

    private static final int[] NO_BUCKETS = new int[2];
    private static final double[] NO_NUMBERS = {};

    private final Meter meter;
    /** A key and then its value for each entry, as pairs. The double of a key that is no number is its hash. */
    private @Nullable LuaValue[] refs = LuaValue.NOVALS;

    private double[] numbers = NO_NUMBERS;
    /** Open addressing: an entry's number plus one, or 0. */
    private int[] buckets = NO_BUCKETS;

    private int shift = 31;
    /** So many of the first entries have consecutive whole keys, as in a list that starts at 2, and need no buckets. */
    private int run;

    private int firstKey;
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
        return key == null ? findNumber(keyNumber) : findRef(key, hash(key));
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
        double tag = key == null ? keyNumber + 0.0 : hash(key);
        int entry = key == null ? findNumber(tag) : findRef(key, (int) tag);
        if (entry != ABSENT && ref(entry) != NIL) {
            setValue(entry, ref, number);
        } else if (ref != NIL) {
            if (used * 2 == refs.length) {
                rebuild();
                chargeForHash(key);
            } else if (entry != ABSENT) {
                forget(entry);
            }
            append(key, tag, ref, number);
        }
    }

    /** The commonest case of {@link #put} in a list that starts at 2. Returns false, having done nothing, in any other. */
    boolean replaceInRun(double key, @Nullable LuaValue ref, double number) {
        int entry = findInRun(key);
        if (entry == ABSENT || ref(entry) == NIL) {
            return false;
        }
        setValue(entry, ref, number);
        return true;
    }

    private void setValue(int entry, @Nullable LuaValue ref, double number) {
        refs[entry * 2 + 1] = ref;
        if (ref == null) {
            numbers[entry * 2 + 1] = number;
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

    /** Adds a key that is not there. */
    private void append(@Nullable LuaValue key, double tag, @Nullable LuaValue ref, double number) {
        int at = used++ * 2;
        refs[at] = key;
        numbers[at] = tag;
        refs[at + 1] = ref;
        numbers[at + 1] = number;
        firstKey = at == 0 ? (int) tag : firstKey;
        if (key == null && run == used - 1 && tag == firstKey + run) {
            run++;
            return;
        }
        if (buckets == NO_BUCKETS) {
            buckets = new int[refs.length];
            shift = Integer.numberOfLeadingZeros(refs.length) + 1;
        }
        int bucket = spread(key == null ? Double.hashCode(tag) : (int) tag);
        while (buckets[bucket] != 0) {
            bucket = (bucket + 1) & (buckets.length - 1);
        }
        buckets[bucket] = used;
    }

    private void rebuild() {
        int live = 0;
        for (int entry = head; entry < used; entry++) {
            live += ref(entry) == NIL ? 0 : 1;
        }
        int capacity = Integer.highestOneBit(Math.max(2, live + live / 2)) * 2;
        meter.allocate((long) BYTES_PER_ENTRY * capacity);
        if (live == used && run == used && used > 0) {
            refs = Arrays.copyOf(refs, capacity * 2);
            numbers = Arrays.copyOf(numbers, capacity * 2);
            return;
        }
        @Nullable LuaValue[] oldRefs = refs;
        double[] oldNumbers = numbers;
        int end = used * 2;
        refs = new LuaValue[capacity * 2];
        numbers = new double[capacity * 2];
        buckets = NO_BUCKETS;
        shift = 31;
        run = 0;
        used = 0;
        head = 0;
        for (int at = 0; at < end; at += 2) {
            if (oldRefs[at + 1] != NIL) {
                chargeForHash(oldRefs[at]);
                append(oldRefs[at], oldNumbers[at], oldRefs[at + 1], oldNumbers[at + 1]);
            }
        }
    }

    private int findInRun(double key) {
        int whole = (int) key;
        int entry = whole - firstKey;
        return entry >= 0 && entry < run && whole == key && keyRef(entry) == null ? entry : ABSENT;
    }

    private int findNumber(double key) {
        int inRun = findInRun(key);
        if (inRun != ABSENT || buckets == NO_BUCKETS) {
            return inRun;
        }
        for (int bucket = spread(Double.hashCode(key + 0.0)); ; bucket = (bucket + 1) & (buckets.length - 1)) {
            int entry = buckets[bucket] - 1;
            if (entry == ABSENT || (keyNumber(entry) == key && keyRef(entry) == null)) {
                return entry;
            }
        }
    }

    private int findRef(LuaValue key, int hash) {
        for (int bucket = spread(hash); ; bucket = (bucket + 1) & (buckets.length - 1)) {
            int entry = buckets[bucket] - 1;
            if (entry == ABSENT
                    || keyRef(entry) == key
                    || (keyNumber(entry) == hash
                            && key instanceof LuaString a
                            && keyRef(entry) instanceof LuaString b
                            && Strings.equal(a, b))) {
                return entry;
            }
        }
    }

    private int hash(LuaValue key) {
        if (key instanceof LuaString text) {
            chargeForHash(text);
            return text.m_length < SAMPLED_LENGTH ? text.hashCode() : Strings.hashAll(text);
        }
        return key instanceof Table table ? ((RawTable) table).keyHash() : System.identityHashCode(key);
    }

    private void chargeForHash(@Nullable LuaValue key) {
        if (key instanceof LuaString text && text.m_length >= SAMPLED_LENGTH) {
            meter.spendLater(text.m_length / 4);
        }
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
        copy.buckets = part.buckets == NO_BUCKETS ? NO_BUCKETS : part.buckets.clone();
        copy.run = part.run;
        copy.firstKey = part.firstKey;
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
