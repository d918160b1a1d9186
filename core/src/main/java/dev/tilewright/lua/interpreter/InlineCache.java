package dev.tilewright.lua.interpreter;

import static java.util.Objects.requireNonNull;
import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.HostType;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.host.HostField;
import dev.tilewright.lua.table.TableShape;
import dev.tilewright.lua.vm.Indexing;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** The way in which an instruction with a constant key has reached its field. */
public sealed interface InlineCache {
    int LONGEST_PATH = 13;

    /** Whether this is the way of a table too. In doubt it says no, and the way is found again. */
    default boolean covers(Table table, LuaString key) {
        return false;
    }

    /** In a slot of the table itself, with a value other than nil. */
    record Own(TableShape shape, int slot) implements InlineCache {
        @Override
        public boolean covers(Table table, LuaString key) {
            return table.shape == shape && table.slotRef(slot) != NIL;
        }
    }

    /** As {@link Own}, in tables of several shapes that agree on the slot. */
    record SameSlot(int slot) implements InlineCache {
        @Override
        public boolean covers(Table table, LuaString key) {
            return table.shape.hasAt(slot, key) && table.slotRef(slot) != NIL;
        }
    }

    /** A new key, which takes the table from one shape to the next. */
    record Added(TableShape from, TableShape to) implements InlineCache {}

    /** A write to a slot that holds nil; or, with {@link TableShape#ABSENT}, of nil to a key that has no slot. */
    record Vacant(TableShape shape, int slot) implements InlineCache {}

    /** A fixed field of a host. */
    record Hosted(HostType type, HostField field) implements InlineCache {
        @Override
        public boolean covers(Table table, LuaString key) {
            return table.shape.hostType == type;
        }
    }

    /**
     * Not in the table itself. The path has the shapes of the table, its metatable, that one's {@code __index}, and so
     * on. It ends at the table in which the key is found, or else where the chain does, and then the fallback or nil is
     * read. The metatable is that of all the tables that have come this way, if they had the same.
     */
    record Inherited(
            List<TableShape> path,
            boolean found,
            @Nullable HostField fallback,
            @Nullable WeakReference<Table> metatable)
            implements InlineCache {
        @Override
        public boolean covers(Table start, LuaString key) {
            LuaValue at = start;
            for (int step = 0; step < path.size(); step++) {
                if (!(at instanceof Table table) || table.shape != path.get(step)) {
                    return false;
                }
                int slot = step % 2 == 0 ? table.shape.slotOf(key) : TableShape.ABSENT;
                if (slot != TableShape.ABSENT && table.slotRef(slot) != NIL) {
                    return found && step == path.size() - 1 && hasMetatableOf(start);
                }
                at = step % 2 == 0 ? table.metatable : Indexing.handler(table);
            }
            return !found && (path.size() % 2 == 0 || at == null) && hasMetatableOf(start);
        }

        private boolean hasMetatableOf(Table table) {
            return metatable == null || metatable.get() == table.metatable;
        }
    }

    /** Null, here and below, is a way that has no shortcut. */
    static @Nullable InlineCache ofRead(Table table, LuaString key) {
        int slot = table.shape.slotOf(key);
        if (slot != TableShape.ABSENT && table.slotRef(slot) != NIL) {
            return own(table, slot, key);
        }
        HostField field = Indexing.hostField(table, key);
        return field != null && field.fixed
                ? new Hosted(requireNonNull(table.shape.hostType), field)
                : inherited(table, key, field);
    }

    static @Nullable InlineCache ofWrite(Table table, LuaString key, @Nullable LuaValue value) {
        HostField field = Indexing.hostField(table, key);
        if (field != null && field.fixed) {
            return new Hosted(requireNonNull(table.shape.hostType), field);
        }
        int slot = table.shape.slotOf(key);
        if (slot != TableShape.ABSENT && table.slotRef(slot) != NIL) {
            return own(table, slot, key);
        }
        if (table.shape.hashed || !Indexing.takesNewKeys(table)) {
            return null;
        }
        if (slot != TableShape.ABSENT || value == NIL) {
            return new Vacant(table.shape, slot);
        }
        TableShape next = table.shape.with(key);
        return next.hashed ? null : new Added(table.shape, next);
    }

    /** The one way that covers both, if any. Records' own equals is avoided, as it is slow to start. */
    static @Nullable InlineCache either(InlineCache a, InlineCache b) {
        if (a instanceof Inherited m && b instanceof Inherited n) {
            return m.found == n.found && m.path.equals(n.path)
                    ? new Inherited(m.path, m.found, m.fallback, null)
                    : null;
        }
        boolean same = (a instanceof Own x && b instanceof Own y && x.shape == y.shape)
                || (a instanceof Added p && b instanceof Added q && p.from == q.from)
                || (a instanceof Vacant v && b instanceof Vacant w && v.shape == w.shape)
                || (a instanceof Hosted h && b instanceof Hosted i && h.field == i.field);
        if (same) {
            return a;
        }
        int slot = a instanceof Own own ? own.slot : a instanceof SameSlot shared ? shared.slot : TableShape.ABSENT;
        return b instanceof Own other && other.slot == slot ? new SameSlot(slot) : null;
    }

    private static @Nullable InlineCache own(Table table, int slot, LuaString key) {
        return table.shape.hasAt(slot, key) ? new Own(table.shape, slot) : null;
    }

    private static @Nullable InlineCache inherited(Table start, LuaString key, @Nullable HostField fallback) {
        List<TableShape> path = new ArrayList<>();
        WeakReference<Table> first = start.metatable == null ? null : new WeakReference<>(start.metatable);
        for (Table table = start; path.size() < LONGEST_PATH && !table.shape.hashed; ) {
            path.add(table.shape);
            int slot = table.shape.slotOf(key);
            Table metatable = table.metatable;
            if (slot != TableShape.ABSENT && table.slotRef(slot) != NIL) {
                return new Inherited(path, true, null, first);
            }
            if (metatable == null) {
                return new Inherited(path, false, fallback, first);
            }
            path.add(metatable.shape);
            if (metatable.shape.indexSlot == TableShape.ABSENT) {
                return metatable.shape.hashed ? null : new Inherited(path, false, fallback, first);
            }
            if (!(Indexing.handler(metatable) instanceof Table parent) || parent.host != null) {
                break;
            }
            table = parent;
        }
        return null;
    }
}
