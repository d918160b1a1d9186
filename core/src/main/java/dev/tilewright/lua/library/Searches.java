package dev.tilewright.lua.library;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.LibraryIterator;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.library.pattern.Matcher;
import dev.tilewright.lua.library.pattern.Pattern;
import dev.tilewright.lua.library.pattern.Patterns;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The string functions that take a pattern. */
final class Searches {
    private final Patterns patterns = new Patterns();
    private final PlainSearch plain = new PlainSearch();

    Varargs find(Args args) {
        LuaString text = args.checkString(1);
        LuaString sought = args.checkString(2);
        int from = startOffset(args, text);
        Lua lua = args.lua();
        if (from > text.m_length) {
            return LuaValue.NIL;
        }
        if (args.isTrue(4) || isPlain(lua, sought)) {
            int start = plain.indexOf(lua, text, sought, from);
            return start < 0 ? LuaValue.NIL : Ranges.pair(start + 1, start + sought.m_length);
        }
        Matcher matcher = new Matcher(lua, patterns.get(lua, sought), text);
        if (!matcher.find(from)) {
            return LuaValue.NIL;
        }
        return new Captures(lua, text, matcher)
                .after(2)
                .put(0, null, matcher.start() + 1)
                .put(1, null, matcher.end());
    }

    Varargs match(Args args) {
        LuaString text = args.checkString(1);
        LuaString sought = args.checkString(2);
        int from = startOffset(args, text);
        Lua lua = args.lua();
        if (from > text.m_length) {
            return LuaValue.NIL;
        }
        Matcher matcher = new Matcher(lua, patterns.get(lua, sought), text);
        return matcher.find(from) ? new Captures(lua, text, matcher).all() : LuaValue.NIL;
    }

    Varargs gmatch(Args args) {
        LuaString text = args.checkString(1);
        LuaString sought = args.checkString(2);
        return args.lua().function("gmatch", new Matches(text, sought, args.machine().stamp), text, sought);
    }

    Varargs gsub(Args args) {
        LuaString text = args.checkString(1);
        LuaString sought = args.checkString(2);
        int most = args.optInt(4, Integer.MAX_VALUE);
        LuaValue replacement =
                switch (args.type(3)) {
                    case LuaValue.TNUMBER, LuaValue.TSTRING -> args.checkString(3);
                    case LuaValue.TTABLE, LuaValue.TFUNCTION -> args.value(3);
                    default -> throw args.error(3, "string/function/table expected");
                };
        Pattern pattern = patterns.get(args.lua(), sought);
        // Lua 5.2 reads the limit as unsigned, so a negative one is none.
        int limit = most < 0 ? Integer.MAX_VALUE : most;
        return new Substitution(args.lua(), text, pattern, replacement)
                .replace(pattern.isAnchored() ? Math.min(limit, 1) : limit);
    }

    private static int startOffset(Args args, LuaString text) {
        return Math.max(Ranges.position(args.optInt(3, 1), text.m_length), 1) - 1;
    }

    private static boolean isPlain(Lua lua, LuaString pattern) {
        lua.charge(pattern.m_length);
        for (int i = 0; i < pattern.m_length; i++) {
            switch (pattern.luaByte(i)) {
                case '^', '$', '*', '+', '?', '.', '(', '[', '%', '-' -> {
                    return false;
                }
                default -> {}
            }
        }
        return true;
    }

    /** The iterator of {@code gmatch}. It keeps no compiled pattern, whose memory the walk would not see. */
    private final class Matches implements LibraryIterator {
        private final LuaString text;
        private final LuaString sought;
        private final int stamp;
        private int from;

        Matches(LuaString text, LuaString sought, int stamp) {
            this.stamp = stamp;
            this.text = text;
            this.sought = sought;
        }

        @Override
        public String maker() {
            return "string.gmatch";
        }

        @Override
        public int position() {
            return from;
        }

        @Override
        public void moveTo(int position) {
            from = Math.max(0, Math.min(position, text.m_length + 1));
        }

        @Override
        public Varargs call(Args args) {
            args.machine().checkWritable(stamp);
            Lua lua = args.lua();
            Matcher matcher = new Matcher(lua, patterns.getUnanchored(lua, sought), text);
            if (!matcher.find(from)) {
                return LuaValue.NONE;
            }
            from = Math.max(matcher.end(), matcher.start() + 1);
            return new Captures(lua, text, matcher).all();
        }
    }
}
