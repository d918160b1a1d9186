package dev.tilewright.lua.library.pattern;

import dev.tilewright.lua.Lua;
import dev.tilewright.lua.Strings;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;

/** Compiles patterns and remembers the recent ones. The charge is the same whether one was remembered or not. */
public final class Patterns {
    private static final int SLOTS = 256;
    private static final int LONGEST_REMEMBERED = 128;

    /** The most that one byte of a pattern takes once compiled. */
    private static final int COMPILED_BYTES = 112;

    private record CachedPattern(LuaString text, boolean mayAnchor, Pattern pattern) {
        boolean is(LuaString otherText, boolean otherMayAnchor) {
            return mayAnchor == otherMayAnchor && Strings.equal(text, otherText);
        }
    }

    /** Each pattern has two neighbouring slots, so that two hot ones never put each other out. */
    private final @Nullable CachedPattern[] recent = new CachedPattern[SLOTS];

    /** The pattern as {@code find}, {@code match} and {@code gsub} read it. */
    public Pattern get(Lua lua, LuaString text) {
        lua.charge(text.m_length);
        if (text.m_length > LONGEST_REMEMBERED) {
            lua.allocate((long) text.m_length * COMPILED_BYTES);
        }
        return compiled(text, true);
    }

    /** The pattern as {@code gmatch} reads it, where a leading {@code ^} stands for itself. */
    public Pattern getUnanchored(Lua lua, LuaString text) {
        Pattern pattern = get(lua, text);
        return pattern.anchored ? compiled(text, false) : pattern;
    }

    private Pattern compiled(LuaString text, boolean mayAnchor) {
        int slot = (text.hashCode() * 2) & (SLOTS - 1);
        CachedPattern newer = recent[slot];
        if (newer != null && newer.is(text, mayAnchor)) {
            return newer.pattern;
        }
        CachedPattern older = recent[slot + 1];
        if (older != null && older.is(text, mayAnchor)) {
            return older.pattern;
        }
        Pattern pattern = PatternCompiler.compile(text, mayAnchor);
        if (text.m_length <= LONGEST_REMEMBERED) {
            recent[slot + 1] = newer;
            recent[slot] = new CachedPattern(text, mayAnchor, pattern);
        }
        return pattern;
    }
}
