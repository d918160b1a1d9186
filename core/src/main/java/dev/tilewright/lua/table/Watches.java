package dev.tilewright.lua.table;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Table;
import dev.tilewright.lua.vm.Assumption;
import dev.tilewright.lua.vm.Assumptions;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** The fields of one table that compiled code takes for constants. One that has changed under it never is again. */
public final class Watches {
    private final FieldPart table;
    private final Map<LuaString, Assumptions> fields = new HashMap<>();
    private final Set<LuaString> changed = new HashSet<>();
    /** Null once it has changed. */
    private @Nullable Assumptions metatable = new Assumptions();
    /** A bit for the hash of each watched key, which lets most writes to the others pass at once. */
    private long filter;

    Watches(FieldPart table) {
        this.table = table;
    }

    /** Returns whether the field, which may be absent, is fit to be taken for a constant. */
    public boolean watchField(LuaString key, Assumption assumption) {
        if (changed.contains(key)) {
            return false;
        }
        fields.computeIfAbsent(key, any -> new Assumptions()).add(assumption);
        filter |= 1L << key.hashCode();
        return true;
    }

    public boolean watchMetatable(Assumption assumption) {
        if (metatable != null) {
            metatable.add(assumption);
        }
        return metatable != null;
    }

    void beforeWrite(LuaString key, @Nullable LuaValue ref) {
        if ((filter & 1L << key.hashCode()) != 0) {
            invalidate(key, ref);
        }
    }

    void beforeMetatable(@Nullable Table next) {
        if (metatable != null && next != table.metatable) {
            metatable.invalidateAll();
            metatable = null;
        }
    }

    /** Before the table takes all the fields of another, or with null loses its own. */
    void beforeReplacing(@Nullable FieldPart other) {
        for (LuaString key : List.copyOf(fields.keySet())) {
            invalidate(key, other == null ? NIL : other.peekField(key));
        }
    }

    private void invalidate(LuaString key, @Nullable LuaValue ref) {
        Assumptions watching = fields.get(key);
        if (watching != null && table.peekField(key) != ref) {
            watching.invalidateAll();
            fields.remove(key);
            changed.add(key);
        }
    }
}
