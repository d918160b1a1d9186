package dev.tilewright.lua.table;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.LuaException;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/**
 * Positions in a table, in the order of {@code pairs}: the list, the other keys that are not strings, then the strings.
 * A position is an int with the part in its top bits, and stays good while keys are only changed or removed.
 */
public final class Cursor {
    /** Before the first entry, and also what follows the last. */
    public static final int OUTSIDE = -1;

    private static final int OTHERS = 1 << 29;
    private static final int NAMES = 2 << 29;

    /** A key and its value, as pairs. */
    public static final class Entry {
        public @Nullable LuaValue keyRef;
        public double keyNumber;
        public @Nullable LuaValue ref;
        public double number;

        private void set(
                @Nullable LuaValue newKeyRef, double newKeyNumber, @Nullable LuaValue newRef, double newNumber) {
            keyRef = newKeyRef;
            keyNumber = newKeyNumber;
            ref = newRef;
            number = newNumber;
        }
    }

    private Cursor() {}

    /** As {@link #after}, and also reads the entry there. */
    public static int advance(RawTable table, int cursor, Entry entry) {
        int next = cursor + 1;
        if (next >= table.size || table.listRef(next) == NIL) {
            next = search(table, next);
        }
        if (next >= OTHERS) {
            HashPart part = partAt(table, next);
            if (part == null) {
                int slot = slotAt(table, next);
                entry.set(table.shape.key(slot), 0, table.slotRef(slot), table.slotNumber(slot));
            } else {
                int at = next & (OTHERS - 1);
                entry.set(part.keyRef(at), part.keyNumber(at), part.ref(at), part.number(at));
            }
        } else if (next != OUTSIDE) {
            entry.set(null, next + 1, table.listRef(next), table.listNumberOrZero(next));
        }
        return next;
    }

    /** The position of the next entry with a value. */
    public static int after(RawTable table, int cursor) {
        int next = cursor + 1;
        return next < table.size && table.listRef(next) != NIL ? next : search(table, next);
    }

    private static int search(RawTable table, int from) {
        if (from < OTHERS) {
            int index = from;
            while (index < table.size && table.listRef(index) == NIL) {
                index++;
            }
            table.shape.machine.meter.spendLater((index - from) / 8);
            if (index < table.size) {
                return index;
            }
        }
        HashPart others = table.others();
        if (from < NAMES && others != null) {
            int entry = others.nextLive(Math.max(0, from - OTHERS));
            if (entry != HashPart.ABSENT) {
                return OTHERS + entry;
            }
        }
        return searchNames(table, Math.max(0, from - NAMES));
    }

    private static int searchNames(RawTable table, int from) {
        HashPart names = table.names();
        if (names != null) {
            int entry = names.nextLive(from);
            return entry == HashPart.ABSENT ? OUTSIDE : NAMES + entry;
        }
        for (int position = from; position < table.shape.size(); position++) {
            if (table.slotRef(table.slotAt(position)) != NIL) {
                return NAMES + position;
            }
        }
        return OUTSIDE;
    }

    /** The position of a key that a traversal has reached; nil is before the first. */
    public static int of(RawTable table, @Nullable LuaValue key, double keyNumber) {
        if (key == NIL) {
            return OUTSIDE;
        }
        if (key == null && table.indexOf(keyNumber) >= 0) {
            return table.indexOf(keyNumber);
        }
        if (key instanceof LuaString name && table.shape.slotOf(name) != TableShape.ABSENT) {
            int slot = table.shape.slotOf(name);
            return NAMES + (table.extras == null ? slot : table.extras.positionOf(slot));
        }
        HashPart part = key instanceof LuaString ? table.names() : table.others();
        int entry = part == null ? HashPart.ABSENT : part.find(key, keyNumber);
        if (entry != HashPart.ABSENT) {
            return (key instanceof LuaString ? NAMES : OTHERS) + entry;
        }
        if (key == null && table.couldHold(keyNumber)) {
            return (int) keyNumber - 1;
        }
        throw new LuaException("invalid key to 'next'");
    }

    /** A position in a form that owes nothing to the table's history, and so holds for one that a save has rebuilt. */
    public static int rankOf(RawTable table, int cursor) {
        if (cursor < OTHERS - 1) {
            return cursor;
        }
        int rank = OUTSIDE - 1;
        for (int at = after(table, OTHERS - 1); at != OUTSIDE && at <= cursor; at = after(table, at)) {
            rank--;
        }
        return rank;
    }

    /** The position that {@link #rankOf} gave a number for, or the last one if the table has fewer. */
    public static int ofRank(RawTable table, int rank) {
        int cursor = rank < OUTSIDE ? OTHERS - 1 : Math.min(rank, OTHERS - 2);
        for (int passed = OUTSIDE - 1; passed > rank && after(table, cursor) != OUTSIDE; passed--) {
            cursor = after(table, cursor);
        }
        return cursor;
    }

    public static @Nullable LuaValue keyRef(RawTable table, int cursor) {
        if (cursor < OTHERS) {
            return null;
        }
        HashPart part = partAt(table, cursor);
        return part == null ? table.shape.key(slotAt(table, cursor)) : part.keyRef(cursor % OTHERS);
    }

    public static double keyNumber(RawTable table, int cursor) {
        if (cursor < OTHERS) {
            return cursor + 1;
        }
        HashPart part = partAt(table, cursor);
        return part == null ? 0 : part.keyNumber(cursor % OTHERS);
    }

    public static @Nullable LuaValue ref(RawTable table, int cursor) {
        if (cursor < OTHERS) {
            return table.listRef(cursor);
        }
        HashPart part = partAt(table, cursor);
        return part == null ? table.slotRef(slotAt(table, cursor)) : part.ref(cursor % OTHERS);
    }

    public static double number(RawTable table, int cursor) {
        if (cursor < OTHERS) {
            return table.listNumberOrZero(cursor);
        }
        HashPart part = partAt(table, cursor);
        return part == null ? table.slotNumber(slotAt(table, cursor)) : part.number(cursor % OTHERS);
    }

    private static @Nullable HashPart partAt(RawTable table, int cursor) {
        return cursor < NAMES ? table.others() : table.names();
    }

    private static int slotAt(RawTable table, int cursor) {
        return table.slotAt(cursor - NAMES);
    }
}
