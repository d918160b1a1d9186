package dev.tilewright.lua.library;

import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.library.pattern.Matcher;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The captures of a matcher's latest match as Lua values. In a pattern with none, the whole match is the first. */
record Captures(Lua lua, LuaString text, Matcher matcher) {
    LuaValue get(int index) {
        if (index >= matcher.captureCount()) {
            if (index > 0) {
                throw new LuaException("invalid capture index");
            }
            return NewStrings.slice(lua, text, matcher.start(), matcher.end() - matcher.start());
        }
        int start = matcher.captureStart(index);
        int length = matcher.captureLength(index);
        return length == Matcher.POSITION ? LuaValue.valueOf(start + 1) : NewStrings.slice(lua, text, start, length);
    }

    Varargs all() {
        int count = matcher.captureCount();
        if (count <= 2) {
            return count == 2 ? LuaValue.varargsOf(get(0), get(1)) : get(0);
        }
        LuaValue[] values = new LuaValue[count];
        for (int index = 0; index < count; index++) {
            values[index] = get(index);
        }
        return LuaValue.varargsOf(values);
    }
}
