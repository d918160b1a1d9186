package dev.tilewright.lua.compiler;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Table;
import dev.tilewright.lua.interpreter.EntryPoint;
import dev.tilewright.lua.table.HashPart;
import dev.tilewright.lua.vm.Assumption;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.Function;
import dev.tilewright.lua.vm.Indexing;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/**
 * Finds the functions and tables that compiled code may take for constants: a file's own locals, globals, the members of
 * modules, and methods. The code tests an upvalue where it reads it. Fields are watched, and need one test for all.
 */
final class ConstantFolding {
    private static final int LONGEST_CHAIN = 16;

    final Assumption assumption;

    private final Closure closure;
    private final boolean enabled;

    /** The closure is the one that has become hot. */
    ConstantFolding(EntryPoint start, Closure closure) {
        this.closure = closure;
        enabled = !start.isUnsettled();
        assumption = start.newAssumption();
        closure.code.machine.assumptions.add(assumption);
    }

    /** Null, here and below, means that there is no constant. */
    @Nullable
    LuaValue upvalue(int index) {
        return enabled && closure.code.isSteady(index) ? held(closure.upvalues[index].ref) : null;
    }

    /** {@code table[key]}, through any chain of {@code __index} tables. */
    @Nullable
    LuaValue field(Table table, LuaString key) {
        return held(lookUp(table, key, 0));
    }

    /** The same for a value that lacks the key and has this metatable. It may be nil. */
    @Nullable
    LuaValue inherited(Table metatable, LuaString key) {
        LuaValue value = inherit(metatable, key, 0);
        value = value == NIL ? NIL : held(value);
        if (value != null) {
            assumption.hold(metatable);
        }
        return value;
    }

    @Nullable
    LuaValue stringMethod(LuaString key) {
        return held(inherit(closure.code.environment.stringMetatable(), key, 0));
    }

    private @Nullable LuaValue lookUp(Table table, LuaString key, int links) {
        LuaValue own = Indexing.hostField(table, key) == null ? watched(table, key) : null;
        if (own != NIL) {
            return own;
        }
        if (links == LONGEST_CHAIN || !table.watch().watchMetatable(assumption)) {
            return null;
        }
        return table.metatable == null ? NIL : inherit(table.metatable, key, links + 1);
    }

    private @Nullable LuaValue inherit(Table metatable, LuaString key, int links) {
        LuaValue handler = watched(metatable, LuaValue.INDEX);
        return handler instanceof Table parent && parent.host == null
                ? lookUp(parent, key, links)
                : handler == NIL ? NIL : null;
    }

    /** Looking up a long key may count as work, so that has to be left to the code. */
    private @Nullable LuaValue watched(Table table, LuaString key) {
        if (!enabled || key.m_length >= HashPart.SAMPLED_LENGTH) {
            return null;
        }
        LuaValue value = table.peekField(key);
        return (value == NIL || isFoldable(value)) && table.watch().watchField(key, assumption) ? value : null;
    }

    private @Nullable LuaValue held(@Nullable LuaValue value) {
        if (value == null || !isFoldable(value)) {
            return null;
        }
        assumption.hold(value);
        return value;
    }

    private static boolean isFoldable(@Nullable LuaValue value) {
        return value instanceof Table || value instanceof Function;
    }
}
