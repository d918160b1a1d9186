package dev.tilewright.lua.compiler;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.vm.Operators;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Small things that compiled code calls, and the JVM inlines, because they would be long as bytecode. */
final class InlineHelpers {
    private InlineHelpers() {}

    static LuaValue not(@Nullable LuaValue ref) {
        return Operators.isTrue(ref) ? LuaValue.FALSE : LuaValue.TRUE;
    }

    static boolean spells(@Nullable LuaValue ref, LuaString text) {
        return ref == text || (ref instanceof LuaString other && Strings.equal(other, text));
    }

    static @Nullable Table asTable(@Nullable LuaValue ref) {
        return ref instanceof Table table ? table : null;
    }

    static boolean lacksHandler(Table table, LuaString event) {
        return table.metatable == null || table.metatable.readField(event) == NIL;
    }

    static boolean goesOn(int counter, int limit, int step) {
        return step > 0 ? counter <= limit : limit <= counter;
    }

    static double least(double a, double b) {
        return b < a ? b : a;
    }

    static double greatest(double a, double b) {
        return b > a ? b : a;
    }
}
