package dev.tilewright.script;

import static java.util.Objects.requireNonNull;
import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Table;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.UpvalueCell;
import dev.tilewright.script.bind.Tables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.luaj.vm2.LuaValue;

/**
 * Moves a module's new contents into its old table, which scripts hold and instances have as their metatable. The new
 * functions are turned to the old table too, and the tables of functions inside it are treated alike.
 */
final class ModulePatcher {
    private final IdentityHashMap<Table, Table> oldOf = new IdentityHashMap<>();
    private final Set<LuaValue> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<LuaValue> pending = new ArrayDeque<>();
    private final List<Table> paired = new ArrayList<>();

    private ModulePatcher() {}

    /** Returns the old table of each new one that has given way. */
    static Map<Table, Table> into(Table old, Table fresh) {
        ModulePatcher patcher = new ModulePatcher();
        patcher.pair(old, fresh);
        for (int i = 0; i < patcher.paired.size(); i++) {
            patcher.pairClassesIn(patcher.paired.get(i));
        }
        patcher.visit(fresh);
        while (!patcher.pending.isEmpty()) {
            patcher.turn(patcher.pending.pop());
        }
        patcher.paired.forEach(patcher::move);
        return patcher.oldOf;
    }

    private void pair(Table old, Table fresh) {
        if (old != fresh && old.host == null && oldOf.putIfAbsent(fresh, old) == null) {
            paired.add(fresh);
        }
    }

    private void pairClassesIn(Table fresh) {
        Table old = requireNonNull(oldOf.get(fresh));
        fresh.forEach((key, value) -> {
            if (value instanceof Table inner
                    && old.rawget(key) instanceof Table earlier
                    && TableClasses.hasFunctions(inner)) {
                pair(earlier, inner);
            }
        });
    }

    /** The value, or the old table if it is a new one that gives way. */
    private LuaValue visit(LuaValue value) {
        if ((value instanceof Closure || (value instanceof Table table && table.host == null)) && seen.add(value)) {
            pending.push(value);
        }
        Table old = value instanceof Table table ? oldOf.get(table) : null;
        return old != null ? old : value;
    }

    private void turn(LuaValue value) {
        if (value instanceof Closure closure) {
            for (UpvalueCell upvalue : closure.upvalues) {
                if (upvalue.ref != null) {
                    upvalue.ref = visit(upvalue.ref);
                }
            }
        } else if (value instanceof Table table) {
            for (LuaValue key : Tables.keys(table)) {
                table.rawset(key, visit(table.rawget(key)));
            }
            table.setmetatable(table.metatable == null ? null : visit(table.metatable));
        }
    }

    /** Functions that the file no longer has go, and values that the game has added since stay. */
    private void move(Table fresh) {
        Table old = requireNonNull(oldOf.get(fresh));
        for (LuaValue key : Tables.keys(old)) {
            if (old.rawget(key).isfunction() && fresh.rawget(key).isnil()) {
                old.rawset(key, NIL);
            }
        }
        fresh.forEach(old::rawset);
        old.setmetatable(fresh.metatable);
    }
}
