package dev.tilewright.lua.library;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.JavaFunction;
import dev.tilewright.lua.Library;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.vm.Values;
import java.util.List;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** {@code string}, without {@code dump}, since no binary chunk can be loaded. */
final class StringLibrary implements Library {
    private final Searches searches = new Searches();

    @Override
    public String name() {
        return "string";
    }

    @Override
    public List<String> functionNames() {
        return List.of(
                "byte", "char", "find", "format", "gmatch", "gsub", "len", "lower", "match", "rep", "reverse", "sub",
                "upper");
    }

    @Override
    public JavaFunction function(String name) {
        return switch (name) {
            case "byte" -> StringLibrary::bytes;
            case "char" -> StringLibrary::characters;
            case "find" -> searches::find;
            case "format" -> StringFormat::format;
            case "gmatch" -> searches::gmatch;
            case "gsub" -> searches::gsub;
            case "len" -> args -> args.result(args.checkString(1).m_length);
            case "lower" -> args -> flipCase(args, 'A', 'Z');
            case "match" -> searches::match;
            case "rep" -> StringLibrary::repeat;
            case "reverse" -> StringLibrary::reverse;
            case "sub" -> StringLibrary::substring;
            case "upper" -> args -> flipCase(args, 'a', 'z');
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Varargs bytes(Args args) {
        LuaString text = args.checkString(1);
        int given = Ranges.position(args.optInt(2, 1), text.m_length);
        int first = Math.max(given, 1);
        int last = Math.min(Ranges.position(args.optInt(3, given), text.m_length), text.m_length);
        if (first >= last) {
            return first == last ? args.result(text.luaByte(first - 1)) : LuaValue.NONE;
        }
        Values codes = Ranges.results(args.lua(), last - first + 1);
        for (int i = 0; i < codes.count; i++) {
            codes.put(i, null, text.luaByte(first - 1 + i));
        }
        return codes;
    }

    private static Varargs characters(Args args) {
        args.lua().charge(args.count());
        if (args.count() == 1 && args.isNumber(1) && args.checkInt(1) >>> Byte.SIZE == 0) {
            return NewStrings.character(args.lua(), args.checkInt(1));
        }
        byte[] bytes = NewStrings.reserve(args.lua(), args.count());
        for (int i = 1; i <= bytes.length; i++) {
            int code = args.checkInt(i);
            if (code < 0 || code > 255) {
                throw args.error(i, "value out of range");
            }
            bytes[i - 1] = (byte) code;
        }
        return Strings.wrap(bytes);
    }

    private static Varargs flipCase(Args args, char firstLetter, char lastLetter) {
        LuaString text = args.checkString(1);
        args.lua().charge(text.m_length / 4);
        byte[] bytes = NewStrings.reserve(args.lua(), text.m_length);
        for (int i = 0; i < bytes.length; i++) {
            byte character = text.m_bytes[text.m_offset + i];
            bytes[i] = character >= firstLetter && character <= lastLetter ? (byte) (character ^ 0x20) : character;
        }
        return Strings.wrap(bytes);
    }

    private static Varargs repeat(Args args) {
        LuaString text = args.checkString(1);
        int count = args.checkInt(2);
        LuaString separator = args.optString(3, LuaValue.EMPTYSTRING);
        long period = (long) text.m_length + separator.m_length;
        if (count <= 0 || period == 0) {
            return LuaValue.EMPTYSTRING;
        }
        byte[] bytes = NewStrings.reserve(args.lua(), period * count - separator.m_length);
        text.copyInto(0, bytes, 0, text.m_length);
        if (count > 1) {
            separator.copyInto(0, bytes, text.m_length, separator.m_length);
            for (long filled = period; filled < bytes.length; filled *= 2) {
                System.arraycopy(bytes, 0, bytes, (int) filled, (int) Math.min(filled, bytes.length - filled));
            }
        }
        return Strings.wrap(bytes);
    }

    private static Varargs reverse(Args args) {
        LuaString text = args.checkString(1);
        args.lua().charge(text.m_length / 4);
        byte[] bytes = NewStrings.reserve(args.lua(), text.m_length);
        for (int i = 0; i < bytes.length; i++) {
            bytes[bytes.length - 1 - i] = text.m_bytes[text.m_offset + i];
        }
        return Strings.wrap(bytes);
    }

    private static Varargs substring(Args args) {
        return DirectForms.sub(args.lua(), args.checkString(1), args.checkInt(2), args.optInt(3, -1));
    }
}
