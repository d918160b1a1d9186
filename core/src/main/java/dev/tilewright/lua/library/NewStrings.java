package dev.tilewright.lua.library;

import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Strings;
import org.luaj.vm2.LuaString;

/** Room for new strings, charged before it is taken. */
final class NewStrings {
    /** The longest array that a JVM makes. */
    static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

    /** A string's object and its array's header. */
    private static final int OVERHEAD = 48;

    private NewStrings() {}

    static byte[] reserve(Lua lua, long length) {
        lua.allocate(length + OVERHEAD);
        if (length > MAX_LENGTH) {
            throw new LuaException("not enough memory");
        }
        return new byte[(int) length];
    }

    /** A part of the text. It is a copy, so that a short string never keeps a long one in memory unseen. */
    static LuaString slice(Lua lua, LuaString text, int start, int length) {
        if (length == text.m_length) {
            return text;
        }
        byte[] bytes = reserve(lua, length);
        System.arraycopy(text.m_bytes, text.m_offset + start, bytes, 0, length);
        return Strings.wrap(bytes);
    }
}
