package dev.tilewright.script.budget;

import dev.tilewright.lua.Coroutine;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.vm.UpvalueCell;
import dev.tilewright.world.Entity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** A table or a local variable that a script knows by a name, with all that only it leads to. */
final class RetainedSet {
    /** The names of a table beyond so many are data, not fields. */
    static final int MOST_FIELDS = 256;

    private static final int LONG_STRING = 1024;

    final LuaValue root;

    /** As a message calls it. Retained sets that are one thing to the script, such as a field of each entity, share it. */
    final String path;

    /** As the script spells it; empty for a table that it has no name for. */
    final String name;

    /** The mod that holds it, or the empty text for the game. */
    final String ownerId;

    final @Nullable Entity entity;
    final int depth;

    /** Whether its fields are retained sets of their own. */
    boolean opened;

    long bytes;

    RetainedSet(LuaValue root, String path, String name, String ownerId, @Nullable Entity entity, int depth) {
        this.root = root;
        this.path = path;
        this.name = name;
        this.ownerId = ownerId;
        this.entity = entity;
        this.depth = depth;
    }

    /** The field that holds most of it as one string, if there is one. */
    @Nullable
    String fieldOfText() {
        List<String> found = new ArrayList<>();
        if (root instanceof Table table) {
            forEachField(table, (key, value) -> {
                if (value instanceof LuaString text && text.m_length > bytes / 4) {
                    found.add(Strings.text(key));
                }
            });
        }
        return found.isEmpty() ? null : found.get(0);
    }

    /** Lets go of what has piled up in it. Other scripts may use the table too, so it stays, with its ordinary fields. */
    void release() {
        if (root instanceof UpvalueCell cell) {
            cell.ref = cell.ref instanceof LuaString ? LuaValue.EMPTYSTRING : LuaValue.NIL;
        } else if (root instanceof Table table) {
            List<LuaValue> kept = new ArrayList<>();
            forEachField(table, (key, value) -> {
                boolean isLong = value instanceof LuaString text && text.m_length > LONG_STRING;
                if (opened && key.m_length <= LONG_STRING && !(value instanceof Coroutine)) {
                    kept.add(key);
                    kept.add(isLong ? LuaValue.EMPTYSTRING : value);
                }
            });
            table.empty();
            for (int i = 0; i < kept.size(); i += 2) {
                table.rawset(kept.get(i), kept.get(i + 1));
            }
        }
    }

    static void forEachField(Table table, BiConsumer<LuaString, LuaValue> visitor) {
        int[] count = {0};
        table.forEach((key, value) -> {
            if (key instanceof LuaString name && count[0]++ < MOST_FIELDS) {
                visitor.accept(name, value);
            }
        });
    }
}
