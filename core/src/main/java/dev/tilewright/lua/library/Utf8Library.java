package dev.tilewright.lua.library;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.JavaFunction;
import dev.tilewright.lua.Library;
import dev.tilewright.lua.LibraryIterator;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.vm.Values;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Lua 5.3's {@code utf8}. Unlike Java's decoder it accepts surrogates, and tells where a text goes wrong. */
final class Utf8Library implements Library {
    private static final int INVALID = -1;
    private static final String CHARACTER_PATTERN = "[\0-\177\302-\364][\200-\277]*";

    @Override
    public String name() {
        return "utf8";
    }

    @Override
    public List<String> functionNames() {
        return List.of("char", "codepoint", "codes", "len", "offset");
    }

    @Override
    public void addConstants(Table table) {
        table.rawset("charpattern", Strings.wrap(CHARACTER_PATTERN.getBytes(StandardCharsets.ISO_8859_1)));
    }

    @Override
    public JavaFunction function(String name) {
        return switch (name) {
            case "char" -> Utf8Library::characters;
            case "codepoint" -> Utf8Library::codePoints;
            case "codes" -> Utf8Library::codes;
            case "len" -> Utf8Library::length;
            case "offset" -> Utf8Library::offset;
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Varargs characters(Args args) {
        args.lua().charge(args.count());
        TextBuffer out = new TextBuffer(args.lua(), 4L * args.count());
        for (int i = 1; i <= args.count(); i++) {
            int code = args.checkInt(i);
            if (!Character.isValidCodePoint(code)) {
                throw args.error(i, "value out of range");
            }
            int following = size(code) - 1;
            out.add(following == 0 ? code : (0xFF80 >> following) | (code >> (6 * following)));
            while (following-- > 0) {
                out.add(0x80 | ((code >> (6 * following)) & 0x3F));
            }
        }
        return out.finish();
    }

    private static Varargs codePoints(Args args) {
        LuaString text = args.checkString(1);
        int first = Ranges.position(args.optInt(2, 1), text.m_length);
        int last = Ranges.position(args.optInt(3, first), text.m_length);
        if (first < 1 || last > text.m_length) {
            throw args.error(first < 1 ? 2 : 3, "out of range");
        }
        args.lua().charge(Math.max(last - first, 0));
        int count = 0;
        for (int at = first - 1; at < last; at += size(requireValid(decode(text, at)))) {
            count++;
        }
        Values codes = Ranges.results(args.lua(), count);
        int at = first - 1;
        for (int i = 0; i < count; i++) {
            int code = decode(text, at);
            codes.put(i, null, code);
            at += size(code);
        }
        return codes;
    }

    private static Varargs codes(Args args) {
        LuaString text = args.checkString(1);
        return LuaValue.varargsOf(args.lua().function("codes", new Codes(), LuaValue.EMPTYSTRING), text, LuaValue.ZERO);
    }

    private static Varargs nextCode(Args args) {
        LuaString text = args.checkString(1);
        int previous = Math.max(args.optInt(2, 0), 0);
        int at = previous;
        while (at > 0 && continues(text, at)) {
            at++;
        }
        args.lua().charge(1 + at - previous);
        if (at >= text.m_length) {
            return LuaValue.NONE;
        }
        int code = requireValid(decode(text, at));
        requireValid(continues(text, at + size(code)) ? INVALID : code);
        return Ranges.pair(at + 1, code);
    }

    private static Varargs length(Args args) {
        LuaString text = args.checkString(1);
        int first = Ranges.position(args.optInt(2, 1), text.m_length);
        int last = Ranges.position(args.optInt(3, -1), text.m_length);
        if (first < 1 || first - 1 > text.m_length) {
            throw args.error(2, "initial position out of string");
        }
        if (last > text.m_length) {
            throw args.error(3, "final position out of string");
        }
        args.lua().charge(Math.max(last - first, 0));
        int count = 0;
        int at = first - 1;
        while (at < last) {
            int code = decode(text, at);
            if (code == INVALID) {
                return LuaValue.varargsOf(LuaValue.NIL, LuaValue.valueOf(at + 1));
            }
            at += size(code);
            count++;
        }
        return args.result(count);
    }

    private static Varargs offset(Args args) {
        LuaString text = args.checkString(1);
        int count = args.checkInt(2);
        int from = Ranges.position(args.optInt(3, count >= 0 ? 1 : text.m_length + 1), text.m_length) - 1;
        if (from < 0 || from > text.m_length) {
            throw args.error(3, "position out of range");
        }
        if (count != 0 && continues(text, from)) {
            throw new LuaException("initial position is a continuation byte");
        }
        int direction = count > 0 ? 1 : -1;
        int bound = count > 0 ? text.m_length : 0;
        long moves = count > 0 ? count - 1 : -(long) count;
        int at = count == 0 ? boundary(text, from, direction) : from;
        for (; moves > 0 && at != bound; moves--) {
            at = boundary(text, at + direction, direction);
        }
        args.lua().charge(Math.abs(at - from));
        return moves == 0 ? args.result(at + 1) : LuaValue.NIL;
    }

    /** The nearest offset in the direction at which a character starts or the text ends. */
    private static int boundary(LuaString text, int from, int direction) {
        int at = from;
        while (at > 0 && continues(text, at)) {
            at += direction;
        }
        return at;
    }

    private static int decode(LuaString text, int at) {
        int lead = text.luaByte(at);
        int size = Integer.numberOfLeadingZeros(~lead << 24);
        if (size == 0) {
            return lead;
        }
        int code = lead & (0x7F >> size);
        for (int i = 1; i < size; i++) {
            if (!continues(text, at + i)) {
                return INVALID;
            }
            code = (code << 6) | (text.luaByte(at + i) & 0x3F);
        }
        return size > 1 && size == size(code) && Character.isValidCodePoint(code) ? code : INVALID;
    }

    private static int requireValid(int code) {
        if (code == INVALID) {
            throw new LuaException("invalid UTF-8 code");
        }
        return code;
    }

    private static boolean continues(LuaString text, int at) {
        return at < text.m_length && (text.luaByte(at) & 0xC0) == 0x80;
    }

    private static int size(int code) {
        return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    }

    /** The iterator of {@code codes}, which is the same for any text. */
    private static final class Codes implements LibraryIterator {
        @Override
        public String maker() {
            return "utf8.codes";
        }

        @Override
        public Varargs call(Args args) {
            return nextCode(args);
        }
    }
}
