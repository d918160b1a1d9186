package dev.tilewright.lua.table;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Table;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/**
 * A table's keys and values, without metamethods. Reads return the reference of a pair and leave its double in the
 * machine. The length is always that of the list: its last value is not nil, and the key after it is absent.
 */
public abstract class RawTable extends SlotPart {
    public static final int BYTES = 112;
    private static final int SHORTEST_THINNED_LIST = 256;
    private static final int SAMPLES = 16;

    public @Nullable Table metatable;
    /** The machine's stamp when the table was made or last reached by a walk. */
    public int stamp;

    /** Its place in the last {@code Numbering} that has met it. */
    public int ordinal;

    @Nullable
    Extras extras;

    protected RawTable(TableShape shape, int stamp) {
        super(shape);
        this.stamp = stamp;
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

    public final @Nullable LuaValue readField(LuaString key) {
        int slot = shape.slotOf(key);
        if (slot == TableShape.ABSENT) {
            return shape.hashed ? readHashed(names(), key, 0) : NIL;
        }
        LuaValue ref = slotRef(slot);
        if (ref == null) {
            shape.machine.number = slotNumber(slot);
        }
        return ref;
    }

    private @Nullable LuaValue readHashed(@Nullable HashPart part, @Nullable LuaValue key, double keyNumber) {
        if (part == null) {
            return NIL;
        }
        int entry = part.find(key, keyNumber);
        if (entry == HashPart.ABSENT) {
            return NIL;
        }
        shape.machine.number = part.number(entry);
        return part.ref(entry);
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
            writeOther(null, key, ref, number);
        }
    }

    /** Does what {@link #writeAt} does if that is only to lengthen the list within its capacity. */
    public final boolean appendIfRoom(double key, @Nullable LuaValue ref, double number) {
        if (key != size + 1 || size >= array.length || ref == NIL || extras != null || mayBeThinnedAt(size + 1)) {
            return false;
        }
        checkWritable();
        putInList(size++, ref, number);
        return true;
    }

    /** Adds a value other than nil to the end of the list. */
    public final void push(@Nullable LuaValue ref, double number) {
        append(ref, number);
        if (extras != null) {
            takeOther(size);
            absorbFollowingKeys();
        }
        if (mayBeThinnedAt(size) && isMostlyHoles()) {
            moveListToHash();
        }
    }

    public final void writeField(LuaString key, @Nullable LuaValue ref, double number) {
        checkWritable();
        int slot = shape.slotOf(key);
        if (slot == TableShape.ABSENT) {
            addField(key, ref, number);
            return;
        }
        if (slotRef(slot) == NIL && ref != NIL) {
            extras().moveToEnd(slot, shape.size());
        }
        putInSlot(slot, ref, number);
    }

    private void addField(LuaString key, @Nullable LuaValue ref, double number) {
        if (!shape.hashed && ref != NIL) {
            TableShape next = shape.with(key);
            if (!next.hashed) {
                ensureSlot(shape.size());
                putInSlot(shape.size(), ref, number);
                shape = next;
                return;
            }
            moveSlotsToHash(next);
        }
        HashPart names = names();
        if (names != null) {
            names.put(key, 0, ref, number);
        }
    }

    private void moveSlotsToHash(TableShape hashed) {
        HashPart names = new HashPart(shape.machine.meter);
        for (int position = 0; position < shape.size(); position++) {
            int slot = slotAt(position);
            names.put(shape.key(slot), 0, slotRef(slot), slotNumber(slot));
        }
        extras().names = names;
        shape = hashed;
        clearSlots();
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

    public final void checkWritable() {
        shape.machine.checkWritable(stamp);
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
        shape = other.shape;
        metatable = other.metatable;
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

    final @Nullable HashPart names() {
        return extras == null ? null : extras.names;
    }

    final int slotAt(int position) {
        return extras == null ? position : extras.slotAt(position);
    }

    private Extras extras() {
        if (extras == null) {
            extras = new Extras();
        }
        return extras;
    }
}
