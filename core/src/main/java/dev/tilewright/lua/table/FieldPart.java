package dev.tilewright.lua.table;

import dev.tilewright.lua.Table;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** A table's string keys, in slots or else in a hash, and its metatable: all that compiled code may take for constants. */
public abstract class FieldPart extends SlotPart {
    public @Nullable Table metatable;

    /** The machine's stamp when the table was made or last reached by a walk. */
    public int stamp;

    /** Null unless compiled code has taken some of its fields for constants. */
    public @Nullable Watches watches;

    @Nullable
    Extras extras;

    FieldPart(TableShape shape, int stamp) {
        super(shape);
        this.stamp = stamp;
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

    /** The reference of a field with a short key, read without a trace. */
    public final @Nullable LuaValue peekField(LuaString key) {
        double number = shape.machine.number;
        LuaValue ref = readField(key);
        shape.machine.number = number;
        return ref;
    }

    final @Nullable LuaValue readHashed(@Nullable HashPart part, @Nullable LuaValue key, double keyNumber) {
        if (part == null) {
            return NIL;
        }
        int entry = part.find(key, keyNumber);
        if (entry == HashPart.ABSENT) {
            return NIL;
        }
        LuaValue ref = part.ref(entry);
        if (ref == null) {
            shape.machine.number = part.number(entry);
        }
        return ref;
    }

    public final void writeField(LuaString key, @Nullable LuaValue ref, double number) {
        checkWritable();
        beforeWrite(key, ref);
        int slot = shape.slotOf(key);
        if (slot == TableShape.ABSENT) {
            addField(key, ref, number);
        } else if (slotRef(slot) == NIL) {
            refillSlot(slot, ref, number);
        } else {
            putInSlot(slot, ref, number);
        }
    }

    /** Writes to a slot that holds nil. A key that comes back is the last in a traversal. */
    public final void refillSlot(int slot, @Nullable LuaValue ref, double number) {
        if (ref != NIL) {
            if (slotAt(shape.size() - 1) != slot) {
                extras().moveToEnd(slot, shape.size());
            }
            putInSlot(slot, ref, number);
        }
    }

    /** Comes before any write to a field, unless that puts a number in place of a number. */
    public final void beforeWrite(LuaString key, @Nullable LuaValue ref) {
        if (watches != null) {
            watches.beforeWrite(key, ref);
        }
    }

    protected final void changeMetatable(@Nullable Table next) {
        if (watches != null) {
            watches.beforeMetatable(next);
        }
        metatable = next;
    }

    public final Watches watch() {
        if (watches == null) {
            watches = new Watches(this);
        }
        return watches;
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

    public final void checkWritable() {
        shape.machine.checkWritable(stamp);
    }

    final @Nullable HashPart names() {
        return extras == null ? null : extras.names;
    }

    final int slotAt(int position) {
        return extras == null ? position : extras.slotAt(position);
    }

    final Extras extras() {
        if (extras == null) {
            extras = new Extras();
        }
        return extras;
    }
}
