package dev.tilewright.desktop.debug;

import dev.tilewright.lua.Coroutine;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.problem.Wording;
import dev.tilewright.script.bind.LuaErrors;
import java.util.Locale;
import java.util.StringJoiner;
import org.luaj.vm2.LuaNumber;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Values as one line of text. It runs no Lua and changes nothing. */
final class Previews {
    private static final int MOST_ITEMS = 6;
    private static final int LONGEST_TEXT = 10_000;
    private static final int LONGEST_ITEM = 40;

    private Previews() {}

    static String of(LuaValue value) {
        if (!(value instanceof Table table) || table.host != null) {
            return brief(value, LONGEST_TEXT);
        }
        StringJoiner items = new StringJoiner(", ", "{ ", " }").setEmptyValue("{}");
        int count = 0;
        for (Varargs entry = table.next(LuaValue.NIL); !entry.arg1().isnil(); entry = table.next(entry.arg1())) {
            if (++count > MOST_ITEMS) {
                return items.add("…").toString();
            }
            boolean inList = entry.arg1() instanceof LuaNumber index && index.todouble() == count;
            items.add((inList ? "" : key(entry.arg1()) + " = ") + brief(entry.arg(2), LONGEST_ITEM));
        }
        return items.toString();
    }

    /** A key as a constructor has it. */
    static String key(LuaValue key) {
        return key instanceof LuaString text && Strings.text(text).matches("[A-Za-z_]\\w*")
                ? Strings.text(text)
                : "[" + brief(key, LONGEST_TEXT) + "]";
    }

    private static String brief(LuaValue value, int longest) {
        if (value instanceof LuaString text) {
            return quoted(Wording.shorten(Strings.text(text), longest));
        }
        if (value instanceof Closure closure) {
            return "function " + Strings.text(closure.prototype().source) + ":" + closure.prototype().linedefined;
        }
        if (value instanceof Coroutine coroutine) {
            return "coroutine (" + Strings.text(coroutine.status().text) + ")";
        }
        if (value instanceof Table table && table.host == null) {
            return "{…}";
        }
        return value.isfunction() ? "function" : LuaErrors.describe(value);
    }

    /** As Lua reads it, so that it can be edited and set again. */
    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.chars().forEach(letter -> {
            if (letter == '"' || letter == '\\' || letter == '\n') {
                quoted.append('\\').append(letter == '\n' ? 'n' : (char) letter);
            } else {
                quoted.append(
                        letter < ' ' ? String.format(Locale.ROOT, "\\%03d", letter) : String.valueOf((char) letter));
            }
        });
        return quoted.append('"').toString();
    }
}
