package dev.tilewright.lua.library;

import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.NumberBoxing;
import dev.tilewright.lua.library.pattern.Matcher;
import dev.tilewright.lua.vm.Values;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The captures of a matcher's latest match as Lua values. In a pattern with none, the whole match is the first. */
record Captures(Lua lua, LuaString text, Matcher matcher) {
    /** The reference of a capture's pair: null for a position. */
    @Nullable
    LuaValue ref(int index) {
        if (index >= matcher.captureCount()) {
            if (index > 0) {
                throw new LuaException("invalid capture index");
            }
            return NewStrings.slice(lua, text, matcher.start(), matcher.end() - matcher.start());
        }
        int length = matcher.captureLength(index);
        return length == Matcher.POSITION ? null : NewStrings.slice(lua, text, matcher.captureStart(index), length);
    }

    /** The double of a capture's pair. */
    double number(int index) {
        return index < matcher.captureCount() ? matcher.captureStart(index) + 1 : 0;
    }

    LuaValue first() {
        return NumberBoxing.box(ref(0), number(0));
    }

    Varargs all() {
        return matcher.captureCount() <= 1 ? first() : after(0);
    }

    /** Those that the pattern asks for, behind room for some other values. */
    Values after(int leading) {
        Values values = Values.ofLength(leading + matcher.captureCount());
        for (int index = 0; index < matcher.captureCount(); index++) {
            values.put(leading + index, ref(index), number(index));
        }
        return values;
    }
}
