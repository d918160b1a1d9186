package dev.tilewright.lua.library;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Lua;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.vm.Builtin;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.lua.vm.Values;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/**
 * Library functions for their commonest arguments, as compiled code calls them. Each does and counts just what its
 * function does. A table is one without {@code __len}, a {@link LuaValue} is the reference of a pair, and a result that
 * is no number is an outcome.
 */
public final class DirectForms {
    private DirectForms() {}

    /** The name of the method for a call of a function with so many arguments, if there is one. */
    public static @Nullable String of(String function, int arguments) {
        return switch (function + "/" + arguments) {
            case "string.byte/1" -> "firstByte";
            case "string.byte/2" -> "byteAt";
            case "string.len/1" -> "length";
            case "string.sub/2" -> "tail";
            case "string.sub/3" -> "sub";
            case "table.insert/2" -> "append";
            case "table.remove/1" -> "pop";
            case "math.sin/1" -> "sin";
            case "math.cos/1" -> "cos";
            case "math.atan2/2" -> "atan2";
            case "bit.band/2" -> "and";
            case "bit.bor/2" -> "or";
            case "bit.bxor/2" -> "xor";
            case "bit.lshift/2" -> "shiftLeft";
            case "bit.rshift/2" -> "shiftRight";
            case "bit.tobit/1" -> "toBits";
            case "bit32.band/2" -> "unsignedAnd";
            case "bit32.bor/2" -> "unsignedOr";
            case "bit32.bxor/2" -> "unsignedXor";
            default -> null;
        };
    }

    public static @Nullable LuaValue firstByte(Machine machine, LuaString text) {
        return byteAt(machine, text, 1);
    }

    public static @Nullable LuaValue byteAt(Machine machine, LuaString text, int given) {
        int position = Ranges.position(given, text.m_length);
        return position < 1 || position > text.m_length ? Values.EMPTY : machine.give(null, text.luaByte(position - 1));
    }

    public static int length(LuaString text) {
        return text.m_length;
    }

    public static LuaString tail(Lua lua, LuaString text, int from) {
        return sub(lua, text, from, -1);
    }

    public static LuaString sub(Lua lua, LuaString text, int from, int to) {
        int first = Math.max(Ranges.position(from, text.m_length), 1);
        int last = Math.min(Ranges.position(to, text.m_length), text.m_length);
        return first > last ? LuaValue.EMPTYSTRING : NewStrings.slice(lua, text, first - 1, last - first + 1);
    }

    public static LuaValue append(Table list, @Nullable LuaValue ref, double number) {
        list.checkWritable();
        if (ref != NIL) {
            list.push(ref, number);
        } else {
            list.writeAt(list.rawlen() + 1, NIL, 0);
        }
        return Values.EMPTY;
    }

    public static @Nullable LuaValue pop(Machine machine, Table list) {
        return list.rawlen() > 0
                ? list.removeAt(list.rawlen())
                : Builtin.outcome(TableLibrary.removeAnywhere(machine.lua, list, 0, 0), machine);
    }

    public static double sin(double angle) {
        return Trigonometry.sin(angle);
    }

    public static double cos(double angle) {
        return Trigonometry.cos(angle);
    }

    public static double atan2(Lua lua, double y, double x) {
        lua.charge(MathLibrary.STEPS_PER_SERIES);
        return Trigonometry.atan2(y, x);
    }

    public static int toBits(double number) {
        return BitLibrary.bits(number);
    }

    public static int and(double a, double b) {
        return toBits(a) & toBits(b);
    }

    public static int or(double a, double b) {
        return toBits(a) | toBits(b);
    }

    public static int xor(double a, double b) {
        return toBits(a) ^ toBits(b);
    }

    public static int shiftLeft(double bits, double distance) {
        return toBits(bits) << toBits(distance);
    }

    public static int shiftRight(double bits, double distance) {
        return toBits(bits) >>> toBits(distance);
    }

    public static double unsignedAnd(double a, double b) {
        return (double) Integer.toUnsignedLong(and(a, b));
    }

    public static double unsignedOr(double a, double b) {
        return (double) Integer.toUnsignedLong(or(a, b));
    }

    public static double unsignedXor(double a, double b) {
        return (double) Integer.toUnsignedLong(xor(a, b));
    }
}
