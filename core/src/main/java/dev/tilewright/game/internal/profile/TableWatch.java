package dev.tilewright.game.internal.profile;

import dev.tilewright.lua.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Tells whether a table or one inside it has changed, by keeping its keys and values in a row. */
final class TableWatch implements BiConsumer<LuaValue, LuaValue> {
    private final Table table;
    private final int mostEntries;
    private final int mostBytes;
    private final List<LuaValue> seen = new ArrayList<>();
    private final List<Table> pending = new ArrayList<>();
    private int at;
    private int entries;
    private long bytes;
    private boolean changed;

    /** It looks no further than so many entries, or bytes of text. */
    TableWatch(Table table, int mostEntries, int mostBytes) {
        this.table = table;
        this.mostEntries = mostEntries;
        this.mostBytes = mostBytes;
    }

    /** Whether it is other than at the last call. */
    boolean hasChanged() {
        at = 0;
        entries = 0;
        bytes = 0;
        changed = false;
        pending.clear();
        pending.add(table);
        for (int i = 0; i < pending.size() && !isOverLimit(); i++) {
            pending.get(i).forEach(this);
            // Marks the end, so that an entry which moves to the next table is a change.
            note(LuaValue.NIL);
        }
        if (at < seen.size()) {
            seen.subList(at, seen.size()).clear();
            changed = true;
        }
        return changed;
    }

    /** Whether the last call found too much, as it does in a table that holds itself. */
    boolean isOverLimit() {
        return entries > mostEntries || bytes > mostBytes;
    }

    @Override
    public void accept(LuaValue key, LuaValue value) {
        if (!isOverLimit()) {
            entries++;
            note(key);
            note(value);
            if (value instanceof Table inner && inner.host == null) {
                pending.add(inner);
            }
        }
    }

    private void note(LuaValue value) {
        if (at == seen.size()) {
            seen.add(value);
            changed = true;
        } else if (!seen.get(at).raweq(value)) {
            seen.set(at, value);
            changed = true;
        }
        at++;
        bytes += value instanceof LuaString text ? text.m_length : 0;
    }
}
