package dev.tilewright.lua.vm;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.base.BaseLibrary;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** The parts of {@code for} loops that both tiers share. */
public final class Loops {
    private Loops() {}

    /** A loop's start, limit or step as a number. */
    public static double bound(Machine machine, @Nullable LuaValue ref, double number, String what) {
        double value = ref == null ? number : machine.parse(ref);
        if (ref != null && Double.isNaN(value)) {
            throw new LuaException("'for' " + what + " must be a number");
        }
        return value;
    }

    /** Whether it is whole, and so small that compiled code may add two such as ints. Negative zero is not. */
    public static boolean isSmall(double number) {
        return Math.abs(number) <= 1 << 29
                && Double.doubleToRawLongBits((int) number) == Double.doubleToRawLongBits(number);
    }

    public static boolean goesOn(double counter, double limit, double step) {
        return step > 0 ? counter <= limit : limit <= counter;
    }

    /** {@link Signal#PAIRS} or {@link Signal#IPAIRS} for a loop that needs no calls, or else its own iterator. */
    public static @Nullable LuaValue iterator(
            @Nullable LuaValue iterator, @Nullable LuaValue state, @Nullable LuaValue control, double number) {
        if (state instanceof Table) {
            if (control == NIL && LibraryFunction.isBase(iterator, BaseLibrary.NEXT)) {
                return Signal.PAIRS;
            }
            if (control == null && number == 0 && LibraryFunction.isBase(iterator, BaseLibrary.NEXT_INDEX)) {
                return Signal.IPAIRS;
            }
        }
        return iterator;
    }

    /** Puts values that are spread into a constructor's list, after the first few. */
    public static void fillList(Table table, int after, @Nullable LuaValue spread, double number) {
        int count = Values.countOf(spread);
        table.reserveList(after + count);
        for (int i = 0; i < count; i++) {
            table.putInList(after + i, Values.refAt(spread, i), Values.numberAt(spread, number, i));
        }
    }
}
