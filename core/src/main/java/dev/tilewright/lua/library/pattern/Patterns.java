package dev.tilewright.lua.library.pattern;

import dev.tilewright.lua.Lua;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;

/** Compiles patterns and remembers the recent ones. The charge is the same whether one was remembered or not. */
public final class Patterns {
    private static final int SLOTS = 64;
    private static final int LONGEST_REMEMBERED = 128;

    /** The most that one byte of a pattern takes once compiled. */
    private static final int COMPILED_BYTES = 112;

    private record CachedPattern(LuaString text, Pattern pattern) {}

    private final @Nullable CachedPattern[] recent = new CachedPattern[SLOTS];

    /** The pattern as {@code find}, {@code match} and {@code gsub} read it. */
    public Pattern get(Lua lua, LuaString text) {
        lua.charge(text.m_length);
        if (text.m_length > LONGEST_REMEMBERED) {
            lua.allocate((long) text.m_length * COMPILED_BYTES);
            return PatternCompiler.compile(text, true);
        }
        int slot = text.hashCode() & (SLOTS - 1);
        CachedPattern entry = recent[slot];
        if (entry == null || !entry.text.raweq(text)) {
            entry = new CachedPattern(text, PatternCompiler.compile(text, true));
            recent[slot] = entry;
        }
        return entry.pattern;
    }

    /** The pattern as {@code gmatch} reads it, where a leading {@code ^} stands for itself. */
    public Pattern getUnanchored(Lua lua, LuaString text) {
        Pattern pattern = get(lua, text);
        return pattern.anchored ? PatternCompiler.compile(text, false) : pattern;
    }
}
