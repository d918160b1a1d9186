package dev.tilewright.lua.vm;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Environment;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.table.TableShapes;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaUserdata;
import org.luaj.vm2.LuaValue;

/** Finds and calls metamethods. */
public final class Metamethods {
    public static final LuaString CALL = LuaValue.CALL;
    public static final LuaString TOSTRING = LuaValue.TOSTRING;
    public static final LuaString PAIRS = Strings.of("__pairs");
    public static final LuaString IPAIRS = Strings.of("__ipairs");

    private Metamethods() {}

    /** Makes these very objects the interned names, so that looking for them compares no bytes. */
    static void intern(TableShapes shapes) {
        for (LuaString event : List.of(
                LuaValue.INDEX,
                LuaValue.NEWINDEX,
                CALL,
                LuaValue.MODE,
                LuaValue.METATABLE,
                LuaValue.ADD,
                LuaValue.SUB,
                LuaValue.MUL,
                LuaValue.DIV,
                LuaValue.MOD,
                LuaValue.POW,
                LuaValue.UNM,
                LuaValue.LEN,
                LuaValue.EQ,
                LuaValue.LT,
                LuaValue.LE,
                LuaValue.CONCAT,
                TOSTRING,
                PAIRS,
                IPAIRS)) {
            shapes.intern(event);
        }
    }

    /** A value's metatable. That of strings depends on the environment of the code that asks. */
    public static @Nullable Table tableOf(@Nullable Environment environment, @Nullable LuaValue value) {
        if (value instanceof Table table) {
            return table.metatable;
        }
        if (value instanceof LuaString) {
            return environment == null ? null : environment.stringMetatable();
        }
        return value instanceof LuaUserdata data && data.m_metatable instanceof Table table ? table : null;
    }

    /** What {@code getmetatable} gives, as a pair that has just been returned. */
    public static @Nullable LuaValue shownTableOf(Environment environment, @Nullable LuaValue value) {
        Table metatable = tableOf(environment, value);
        if (metatable == null) {
            return NIL;
        }
        LuaValue standIn = metatable.readField(LuaValue.METATABLE);
        return standIn == NIL ? metatable : standIn;
    }

    /** The handler as a pair that has just been returned, or nil. */
    public static @Nullable LuaValue find(
            @Nullable Environment environment, @Nullable LuaValue value, LuaString event) {
        Table metatable = tableOf(environment, value);
        return metatable == null ? NIL : metatable.readField(event);
    }

    /** The handler of the first operand, or else that of the second. */
    public static @Nullable LuaValue findEither(
            @Nullable Environment environment, @Nullable LuaValue a, @Nullable LuaValue b, LuaString event) {
        LuaValue handler = find(environment, a, event);
        return handler == NIL ? find(environment, b, event) : handler;
    }

    /** Calls a handler with two operands, for one result. */
    public static @Nullable LuaValue call(
            Machine machine,
            @Nullable LuaValue handler,
            @Nullable LuaValue a,
            double an,
            @Nullable LuaValue b,
            double bn) {
        if (!(handler instanceof Function) && !(find(null, handler, CALL) instanceof Function)) {
            throw Errors.operand("call", handler, Errors.NO_OPERAND);
        }
        return machine.single(Calls.call(machine, handler, 2, a, an, b, bn, NIL, 0, NIL, 0));
    }
}
