package dev.tilewright.lua.library;

import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.vm.HeapWalker;
import org.luaj.vm2.LuaString;

/** Room for new strings, charged before it is taken. */
final class NewStrings {
    /** The longest array that a JVM makes. */
    static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

    /** A string's object and its array's header. */
    private static final int OVERHEAD = 48;

    private static final int LONG = 4096;

    /** Scripts take texts apart byte by byte, and these spare them a new string for each. */
    private static final LuaString[] SINGLE_BYTES = singleBytes();

    private NewStrings() {}

    private static LuaString[] singleBytes() {
        LuaString[] strings = new LuaString[256];
        for (int code = 0; code < strings.length; code++) {
            strings[code] = Strings.wrap(new byte[] {(byte) code});
        }
        return strings;
    }

    /** A string of one byte, at the cost of a new one. */
    static LuaString character(Lua lua, int code) {
        charge(lua, 1);
        return SINGLE_BYTES[code];
    }

    static byte[] reserve(Lua lua, long length) {
        charge(lua, length);
        return new byte[(int) length];
    }

    private static void charge(Lua lua, long length) {
        lua.allocate(length + OVERHEAD);
        if (length > LONG) {
            // Allocation is work too, but an overdraft would be noticed only after the string was made.
            lua.charge(1);
        }
        if (length > MAX_LENGTH) {
            throw new LuaException("not enough memory");
        }
    }

    /** A part of the text. Unless it is most of that, it is a copy, so that a short string never keeps a long one in memory. */
    static LuaString slice(Lua lua, LuaString text, int start, int length) {
        if (length == text.m_length) {
            return text;
        }
        if (length == 1) {
            return SINGLE_BYTES[text.luaByte(start)];
        }
        charge(lua, length);
        return length >= HeapWalker.LONG_STRING && length > text.m_bytes.length - text.m_bytes.length / 4
                ? Strings.wrap(text.m_bytes, text.m_offset + start, length)
                : Strings.copy(text.m_bytes, text.m_offset + start, length);
    }
}
