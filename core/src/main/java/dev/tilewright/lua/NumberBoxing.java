package dev.tilewright.lua;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.library.Powers;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaNumber;
import org.luaj.vm2.LuaValue;

/**
 * Between Java's view of a value and the runtime's. Inside, a value is a pair of a reference and a double, and a null
 * reference means that the double is the value, so numbers are never boxed.
 */
public final class NumberBoxing {
    private static final LuaNumber NEGATIVE_ZERO = new NegativeZero();

    private NumberBoxing() {}

    /** As {@code LuaValue.valueOf}, which would lose the sign of zero. */
    public static LuaNumber box(double number) {
        return Double.doubleToRawLongBits(number) == Long.MIN_VALUE ? NEGATIVE_ZERO : LuaValue.valueOf(number);
    }

    /** The value of a pair. */
    public static LuaValue box(@Nullable LuaValue ref, double number) {
        return ref == null ? box(number) : ref;
    }

    /** The reference of a value's pair. */
    public static @Nullable LuaValue refOf(LuaValue value) {
        return value instanceof LuaNumber ? null : value == LuaValue.NONE ? NIL : value;
    }

    /** The double of a value's pair. */
    public static double numberOf(LuaValue value) {
        return value instanceof LuaNumber number ? number.todouble() : 0;
    }

    /** As C's pow, with the same bits on every platform. */
    public static double pow(double base, double exponent) {
        if (exponent == 2) {
            return base * base;
        }
        return Powers.of(base, exponent);
    }

    private static final class NegativeZero extends LuaNumber {
        @Override
        public double todouble() {
            return -0.0;
        }

        @Override
        public double checkdouble() {
            return -0.0;
        }

        @Override
        public int checkint() {
            return 0;
        }

        @Override
        public String tojstring() {
            return "-0";
        }
    }
}
