package dev.tilewright.lua.table;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.LuaException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/**
 * A table's keys and values, without metamethods. Reads return the reference of a pair and leave its double in the
 * machine. The length is always that of the list: its last value is not nil, and the key after it is absent.
 */
public abstract class RawTable extends FieldPart {
    public static final int BYTES = 112;
    private static final int SHORTEST_THINNED_LIST = 256;
    private static final int SAMPLES = 16;

    /** Its place in the last {@code Numbering} that has met it. */
    public int ordinal;

    protected RawTable(TableShape shape, int stamp) {
        super(shape, stamp);
    }

    public final @Nullable LuaValue read(@Nullable LuaValue key, double keyNumber) {
        if (key == null) {
            return readAt(keyNumber);
        }
        return key instanceof LuaString name ? readField(name) : readHashed(others(), key, 0);
    }

    public final @Nullable LuaValue readAt(double key) {
        int index = indexOf(key);
        if (index < 0) {
            return readHashed(others(), null, key);
        }
        LuaValue ref = listRef(index);
        if (ref == null) {
            shape.machine.number = listNumber(index);
        }
        return ref;
    }

    /** The number that the last read has found, if that gave null. */
    public final double numberRead() {
        return shape.machine.number;
    }

    public final void write(@Nullable LuaValue key, double keyNumber, @Nullable LuaValue ref, double number) {
        if (key == null) {
            writeAt(keyNumber, ref, number);
        } else if (key instanceof LuaString name) {
            writeField(name, ref, number);
        } else if (key == NIL) {
            throw new LuaException("table index is nil");
        } else {
            checkWritable();
            writeOther(key, 0, ref, number);
        }
    }

    public final void writeAt(double key, @Nullable LuaValue ref, double number) {
        checkWritable();
        int index = indexOf(key);
        if (index >= 0) {
            putInList(index, ref, number);
            if (ref == NIL) {
                dropTrailingHoles();
            }
        } else if (key == size + 1 && ref != NIL) {
            push(ref, number);
        } else if (Double.isNaN(key)) {
            throw new LuaException("table index is NaN");
        } else {
            HashPart others = others();
            if (others == null || !others.replaceInRun(key, ref, number)) {
                writeOther(null, key, ref, number);
            }
        }
    }

    /** Whether the key is the one after the list's last. */
    public final boolean isAfterList(double key) {
        return key == size + 1;
    }

    /** Adds a value other than nil to the end of the list. */
    public final void push(@Nullable LuaValue ref, double number) {
        append(ref, number);
        if (extras != null || mayBeThinnedAt(size)) {
            settleList();
        }
    }

    private void settleList() {
        if (others() != null) {
            takeOther(size);
            absorbFollowingKeys();
        }
        if (mayBeThinnedAt(size) && isMostlyHoles()) {
            moveListToHash();
        }
    }

    /** Its hash as a key. The JVM's own takes long to make, and LuaJ's count of entries has no other use. */
    final int keyHash() {
        if (hashEntries == 0) {
            hashEntries = ++shape.machine.hashedTables | Integer.MIN_VALUE;
        }
        return hashEntries;
    }

    private void writeOther(@Nullable LuaValue key, double keyNumber, @Nullable LuaValue ref, double number) {
        HashPart others = others();
        if (others == null) {
            if (ref == NIL) {
                return;
            }
            others = new HashPart(shape.machine.meter);
            extras().others = others;
        }
        others.put(key, keyNumber, ref, number);
    }

    /** Lengthens the list with holes, for a constructor or a save to fill. Its last value must then be set. */
    public final void reserveList(int length) {
        ensureCapacity(length);
        while (size < length) {
            LuaValue ref = extras == null ? NIL : takeOther(size + 1);
            putInList(size++, ref, shape.machine.number);
        }
    }

    /** As {@link #reserveList}, where every new place is about to be filled. */
    public final void extendList(int length) {
        if (extras != null || length > array.length) {
            reserveList(length);
        } else {
            size = Math.max(size, length);
        }
    }

    /** Ends what {@link #reserveList} began, where the last value may have been nil. */
    public final void closeList() {
        dropTrailingHoles();
        if (extras != null) {
            absorbFollowingKeys();
        }
    }

    private void absorbFollowingKeys() {
        for (LuaValue ref = takeOther(size + 1); ref != NIL; ref = takeOther(size + 1)) {
            append(ref, shape.machine.number);
        }
    }

    private @Nullable LuaValue takeOther(int key) {
        HashPart others = others();
        int entry = others == null ? HashPart.ABSENT : others.find(null, key);
        if (others == null || entry == HashPart.ABSENT) {
            return NIL;
        }
        LuaValue ref = others.ref(entry);
        shape.machine.number = others.number(entry);
        others.forget(entry);
        return ref;
    }

    private static boolean mayBeThinnedAt(int length) {
        return length >= SHORTEST_THINNED_LIST && (length & (length - 1)) == 0;
    }

    /** True of a queue that is emptied from the front, whose list would otherwise grow for ever. */
    private boolean isMostlyHoles() {
        for (int sample = 0; sample < SAMPLES * 3 / 4; sample++) {
            if (listRef(size / SAMPLES * sample) != NIL) {
                return false;
            }
        }
        return true;
    }

    private void moveListToHash() {
        for (int index = 0; index < size; index++) {
            writeOther(null, index + 1, listRef(index), listNumberOrZero(index));
        }
        clearList();
    }

    /** Inserts at a position from 1 to the length plus one. */
    public final void insertAt(int position, @Nullable LuaValue ref, double number) {
        int last = size - 1;
        if (position > size) {
            writeAt(position, ref, number);
            return;
        }
        checkWritable();
        append(listRef(last), listNumberOrZero(last));
        move(position - 1, position, last - position + 1);
        putInList(position - 1, ref, number);
        takeOther(size);
        closeList();
    }

    /** Removes at a position from 1 to the length. */
    public final @Nullable LuaValue removeAt(int position) {
        checkWritable();
        LuaValue ref = readAt(position);
        if (position < size) {
            move(position, position - 1, size - position);
        }
        putInList(size - 1, NIL, 0);
        dropTrailingHoles();
        return ref;
    }

    /** The number that {@code tostring} shows, or 0 if it has not been asked for. */
    public final int identity() {
        return extras == null ? 0 : extras.identity;
    }

    public final void setIdentity(int identity) {
        extras().identity = identity;
    }

    /** The size of the table itself, without what it refers to. */
    public final long bytes() {
        HashPart others = others();
        HashPart names = names();
        return BYTES
                + listBytes()
                + slotBytes()
                + (others == null ? 0 : others.bytes())
                + (names == null ? 0 : names.bytes());
    }

    /** Removes every key, and unlike assignments gives back the room that they took. */
    public final void empty() {
        if (watches != null) {
            watches.beforeReplacing(null);
        }
        clearList();
        if (extras != null) {
            extras.others = null;
            extras.names = shape.hashed ? new HashPart(shape.machine.meter) : null;
        }
        for (int slot = 0; !shape.hashed && slot < shape.size(); slot++) {
            putInSlot(slot, NIL, 0);
        }
    }

    /** Lets go of removed keys, which are otherwise kept for the sake of traversals. */
    public final void forgetRemoved(Predicate<LuaValue> unreachable) {
        HashPart others = others();
        if (others != null) {
            others.forgetRemoved(unreachable);
        }
    }

    /** Becomes what the other is, down to its layout, so that a traversal goes on alike in both. It is not charged. */
    public final void copyFrom(RawTable other) {
        if (watches != null) {
            watches.beforeReplacing(other);
        }
        shape = other.shape;
        changeMetatable(other.metatable);
        extras = other.extras == null ? null : other.extras.copy();
        copyListFrom(other);
        copySlotsFrom(other);
    }

    /** Whether nothing has happened to it since the other was copied from it. In doubt it says no. */
    public final boolean isSameAs(RawTable other) {
        return metatable == other.metatable
                && hasSlotsOf(other)
                && hasListOf(other)
                && ((extras == null || other.extras == null) ? extras == other.extras : extras.isSameAs(other.extras));
    }

    final @Nullable HashPart others() {
        return extras == null ? null : extras.others;
    }
}
