package dev.tilewright.script.bind;

import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Strings;
import dev.tilewright.script.budget.Budgets;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;

/** Converts text both ways, and remembers recent short ones, so that the names a script uses each tick allocate nothing. */
final class StringCache {
    private static final int PLACES = 256;
    private static final int LONGEST = 64;
    private static final int STRING_BYTES = 48;

    /** The engine may keep copies of a text where they are not weighed, so one may be only this part of the memory. */
    private static final int PART_OF_MEMORY = 32;

    private static final int ALWAYS_ALLOWED = 1 << 20;

    private final Lua lua;
    private final Budgets budgets;
    private final @Nullable Pair[] byJava = new Pair[PLACES];
    private final @Nullable Pair[] byLua = new Pair[PLACES];

    private record Pair(String text, LuaString string) {}

    StringCache(Lua lua, Budgets budgets) {
        this.budgets = budgets;
        this.lua = lua;
    }

    String toJava(LuaString string) {
        if (string.m_length > LONGEST) {
            long longest = Math.max(ALWAYS_ALLOWED, budgets.limits().memory() / PART_OF_MEMORY);
            if (lua.isRunning() && string.m_length > longest) {
                throw new LuaException("a string of " + string.m_length + " bytes is too long to hand to the engine;"
                        + " the limit is " + longest + ", which grows with limits.memory");
            }
            lua.allocate(2L * string.m_length);
            lua.charge(2L * string.m_length);
            return Strings.text(string);
        }
        int place = string.hashCode() & (PLACES - 1);
        Pair pair = byLua[place];
        if (pair == null || !Strings.equal(pair.string, string)) {
            pair = new Pair(Strings.text(string), string);
            byLua[place] = pair;
        }
        return pair.text;
    }

    /** It is charged whether remembered or not, so that a script cannot tell. */
    LuaString toLua(String text) {
        lua.allocate(STRING_BYTES + text.length());
        if (text.length() > LONGEST) {
            return Strings.of(text);
        }
        int place = text.hashCode() & (PLACES - 1);
        Pair pair = byJava[place];
        if (pair == null || !pair.text.equals(text)) {
            pair = new Pair(text, Strings.of(text));
            byJava[place] = pair;
        }
        return pair.string;
    }
}
