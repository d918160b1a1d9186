package dev.tilewright.lua.interpreter;

import static java.util.Objects.requireNonNull;
import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.HostType;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.host.HostField;
import dev.tilewright.lua.table.TableShape;
import dev.tilewright.lua.vm.Indexing;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** The way in which an instruction with a constant key has reached its field. */
public sealed interface InlineCache {
    int LONGEST_PATH = 13;

    /** In a slot of the table itself, with a value other than nil. */
    record Own(TableShape shape, int slot) implements InlineCache {}

    /** As {@link Own}, in tables of several shapes that agree on the slot. */
    record SameSlot(int slot) implements InlineCache {}

    /** A new key, which takes the table from one shape to the next. */
    record Added(TableShape from, TableShape to) implements InlineCache {}

    /** A fixed field of a host. */
    record Hosted(HostType type, HostField field) implements InlineCache {}

    /**
     * Not in the table itself. The path has the shapes of the table, its metatable, that one's {@code __index}, and so
     * on. It ends at the table that has the key, or else where the chain does, and then the fallback or nil is read.
     */
    record Inherited(List<TableShape> path, @Nullable HostField fallback) implements InlineCache {}

    /** Null, here and below, is a way that has no shortcut. */
    static @Nullable InlineCache ofRead(@Nullable LuaValue holder, LuaString key) {
        if (!(holder instanceof Table table)) {
            return null;
        }
        HostField field = Indexing.hostField(table, key);
        int slot = table.shape.slotOf(key);
        if (slot != TableShape.ABSENT) {
            return own(table, slot, key);
        }
        return field != null && field.fixed
                ? new Hosted(requireNonNull(table.shape.hostType), field)
                : inherited(table, key, field);
    }

    static @Nullable InlineCache ofWrite(@Nullable LuaValue holder, LuaString key, @Nullable LuaValue value) {
        if (!(holder instanceof Table table)) {
            return null;
        }
        HostField field = Indexing.hostField(table, key);
        if (field != null && field.fixed) {
            return new Hosted(requireNonNull(table.shape.hostType), field);
        }
        int slot = table.shape.slotOf(key);
        if (slot != TableShape.ABSENT) {
            return own(table, slot, key);
        }
        if (table.shape.hashed || value == NIL || !Indexing.takesNewKeys(table)) {
            return null;
        }
        TableShape next = table.shape.with(key);
        return next.hashed ? null : new Added(table.shape, next);
    }

    /** The one way that covers both, if any. Records' own equals is avoided, as it is slow to start. */
    static @Nullable InlineCache either(InlineCache a, InlineCache b) {
        boolean same = (a instanceof Own x && b instanceof Own y && x.shape == y.shape)
                || (a instanceof Added p && b instanceof Added q && p.from == q.from)
                || (a instanceof Hosted h && b instanceof Hosted i && h.field == i.field)
                || (a instanceof Inherited m && b instanceof Inherited n && m.path.equals(n.path));
        if (same) {
            return a;
        }
        int slot = a instanceof Own own ? own.slot : a instanceof SameSlot shared ? shared.slot : TableShape.ABSENT;
        return b instanceof Own other && other.slot == slot ? new SameSlot(slot) : null;
    }

    private static @Nullable InlineCache own(Table table, int slot, LuaString key) {
        return table.slotRef(slot) != NIL && table.shape.hasAt(slot, key) ? new Own(table.shape, slot) : null;
    }

    private static @Nullable InlineCache inherited(Table start, LuaString key, @Nullable HostField fallback) {
        List<TableShape> path = new ArrayList<>();
        for (Table table = start; path.size() < LONGEST_PATH && !table.shape.hashed; ) {
            path.add(table.shape);
            int slot = table.shape.slotOf(key);
            Table metatable = table.metatable;
            if (slot != TableShape.ABSENT) {
                return table.slotRef(slot) == NIL ? null : new Inherited(path, null);
            }
            if (metatable == null) {
                return new Inherited(path, fallback);
            }
            path.add(metatable.shape);
            if (metatable.shape.indexSlot == TableShape.ABSENT) {
                return metatable.shape.hashed ? null : new Inherited(path, fallback);
            }
            if (!(Indexing.handler(metatable) instanceof Table parent) || parent.host != null) {
                break;
            }
            table = parent;
        }
        return null;
    }
}
