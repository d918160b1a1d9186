package dev.tilewright.lua.base;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.Environment;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Strings;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.luaj.vm2.LuaNumber;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** {@code load}, for text only. */
final class LoadFunction {
    private static final int BINARY_MARK = 27;
    private static final int LONGEST_EXCERPT = 45;
    private static final int LONGEST_NAME = 59;

    /** Code that has been loaded may be compiled too, which takes far longer than running it. */
    private static final int STEPS_OF_A_LOAD = 50_000;

    private LoadFunction() {}

    static Varargs load(Args args) {
        boolean isText = args.isNumber(1) || args.type(1) == LuaValue.TSTRING;
        String mode = args.isNil(3) ? "bt" : args.checkText(3);
        LuaString name = args.optString(2, isText ? args.checkString(1) : Strings.of("=(load)"));
        LuaValue source = isText ? args.checkString(1) : args.checkFunction(1);
        args.lua().charge(STEPS_OF_A_LOAD);
        try {
            byte[] bytes = source instanceof LuaString text
                    ? Arrays.copyOfRange(text.m_bytes, text.m_offset, text.m_offset + text.m_length)
                    : readPieces(args.lua(), source);
            if (bytes.length > 0 && bytes[0] == BINARY_MARK) {
                return refuse("attempt to load a binary chunk (mode is 't')");
            }
            if (!mode.contains("t")) {
                return refuse("attempt to load a text chunk (mode is '" + mode + "')");
            }
            Environment environment = args.environment();
            return environment.load(bytes, shorten(name), args.count() < 4 ? environment.globals() : args.value(4));
        } catch (LuaException e) {
            if (!e.isCatchable()) {
                throw e;
            }
            return LuaValue.varargsOf(NIL, e.value());
        }
    }

    private static Varargs refuse(String reason) {
        return LuaValue.varargsOf(NIL, Strings.of(reason));
    }

    private static byte[] readPieces(Lua lua, LuaValue reader) {
        ByteArrayOutputStream source = new ByteArrayOutputStream();
        while (true) {
            LuaValue piece = lua.call(reader);
            if (piece == NIL || LuaValue.EMPTYSTRING.equals(piece)) {
                return source.toByteArray();
            }
            if (!(piece instanceof LuaString || piece instanceof LuaNumber)) {
                throw new LuaException("reader function must return a string");
            }
            LuaString text = lua.tostring(piece);
            lua.charge(16 + text.m_length);
            lua.checkRoomFor(4L * source.size() + text.m_length);
            source.write(text.m_bytes, text.m_offset, text.m_length);
        }
    }

    /** What messages call a chunk. */
    private static String shorten(LuaString given) {
        String name = Strings.text(given);
        if (name.startsWith("=")) {
            return name.substring(1, Math.min(name.length(), LONGEST_NAME + 1));
        }
        if (name.startsWith("@")) {
            int excess = name.length() - 1 - LONGEST_NAME;
            return excess <= 0 ? name.substring(1) : "..." + name.substring(excess + 4);
        }
        int lineEnd = name.indexOf('\n');
        if (lineEnd < 0 && name.length() < LONGEST_EXCERPT) {
            return "[string \"" + name + "\"]";
        }
        return "[string \"" + name.substring(0, Math.min(lineEnd < 0 ? name.length() : lineEnd, LONGEST_EXCERPT))
                + "...\"]";
    }
}
