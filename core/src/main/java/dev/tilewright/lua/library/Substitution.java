package dev.tilewright.lua.library;

import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.NumberBoxing;
import dev.tilewright.lua.library.pattern.Matcher;
import dev.tilewright.lua.library.pattern.Pattern;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** One call of {@code string.gsub}. */
final class Substitution {
    private static final int STEPS_PER_MATCH = 4;

    private final Lua lua;
    private final LuaString text;
    private final Matcher matcher;
    private final Captures captures;
    private final LuaValue replacement;

    Substitution(Lua lua, LuaString text, Pattern pattern, LuaValue replacement) {
        this.lua = lua;
        this.text = text;
        this.matcher = new Matcher(lua, pattern, text);
        this.captures = new Captures(lua, text, matcher);
        this.replacement = replacement;
    }

    /** The new text, and how many matches there were. */
    Varargs replace(int limit) {
        if (limit == 0 || !matcher.find(0)) {
            return LuaValue.varargsOf(text, LuaValue.ZERO);
        }
        TextBuffer out = new TextBuffer(lua, text.m_length + 16L);
        int copied = 0;
        int count = 0;
        do {
            out.add(text, copied, matcher.start() - copied);
            lua.charge(STEPS_PER_MATCH);
            addReplacement(out);
            copied = matcher.end();
            count++;
        } while (count < limit && matcher.find(Math.max(matcher.end(), matcher.start() + 1)));
        out.add(text, copied, text.m_length - copied);
        return LuaValue.varargsOf(out.finish(), LuaValue.valueOf(count));
    }

    private void addReplacement(TextBuffer out) {
        if (replacement instanceof LuaString template) {
            addTemplate(out, template);
            return;
        }
        LuaValue value = lookUpReplacement();
        if (!value.toboolean()) {
            addMatch(out);
        } else if (!out.addValue(NumberBoxing.refOf(value), NumberBoxing.numberOf(value))) {
            throw new LuaException("invalid replacement value (a " + value.typename() + ")");
        }
    }

    private LuaValue lookUpReplacement() {
        if (replacement.type() == LuaValue.TTABLE) {
            return replacement.get(captures.first());
        }
        return matcher.captureCount() <= 1
                ? lua.call(replacement, captures.first())
                : lua.invoke(replacement, captures.all()).arg1();
    }

    private void addTemplate(TextBuffer out, LuaString template) {
        lua.charge(template.m_length);
        int at = 0;
        while (at < template.m_length) {
            int character = template.luaByte(at++);
            if (character == '%') {
                addEscape(out, at < template.m_length ? template.luaByte(at++) : 0);
            } else {
                out.add(character);
            }
        }
    }

    private void addEscape(TextBuffer out, int character) {
        if (character == '%') {
            out.add('%');
        } else if (character == '0') {
            addMatch(out);
        } else if (character >= '1' && character <= '9') {
            out.addValue(captures.ref(character - '1'), captures.number(character - '1'));
        } else {
            throw new LuaException("invalid use of '%' in replacement string");
        }
    }

    private void addMatch(TextBuffer out) {
        out.add(text, matcher.start(), matcher.end() - matcher.start());
    }
}
