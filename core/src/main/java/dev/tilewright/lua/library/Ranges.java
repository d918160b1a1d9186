package dev.tilewright.lua.library;

import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import org.luaj.vm2.LuaValue;

/** Positions in strings, and the lists of results that a range of them asks for. */
final class Ranges {
    /** Real Lua's stack holds a million values, and so no function returns more. */
    static final int MAX_RESULTS = 1_000_000;

    private Ranges() {}

    /** The position counted from 1, where a negative one counts from the end; 0 if that is before the start. */
    static int position(int given, int length) {
        return given >= 0 ? given : Math.max(length + given + 1, 0);
    }

    /** Charges for one result from each of so many bytes. */
    static LuaValue[] results(Lua lua, int count) {
        if (count >= MAX_RESULTS) {
            throw new LuaException("stack overflow (string slice too long)");
        }
        lua.charge(count);
        return new LuaValue[count];
    }
}
