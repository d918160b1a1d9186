package dev.tilewright.lua.state;

import dev.tilewright.lua.Coroutine;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.vm.Function;
import dev.tilewright.lua.vm.UpvalueCell;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/**
 * Numbers the tables, functions, cells and coroutines that a walk meets, in place of a far slower identity map. Each
 * holds its own number, which counts only if this list agrees. So only the latest numbering of a runtime is good.
 */
public final class Numbering {
    public static final int ABSENT = -1;

    private LuaValue[] values;
    private int size;

    public Numbering(int expected) {
        values = new LuaValue[Math.max(16, expected)];
    }

    /** Whether the reference of a pair is one of the four kinds that are told apart by identity. */
    public static boolean isObject(@Nullable LuaValue ref) {
        return ref instanceof Table
                || ref instanceof Function
                || ref instanceof UpvalueCell
                || ref instanceof Coroutine;
    }

    public int size() {
        return size;
    }

    public LuaValue get(int number) {
        return values[number];
    }

    public int numberOf(LuaValue object) {
        int number = object instanceof Table table
                ? table.ordinal
                : object instanceof Function function
                        ? function.ordinal
                        : object instanceof UpvalueCell cell ? cell.ordinal : ((Coroutine) object).ordinal;
        return number < size && values[number] == object ? number : ABSENT;
    }

    /** Gives the next number to an object that has none. */
    public int add(LuaValue object) {
        if (object instanceof Table table) {
            table.ordinal = size;
        } else if (object instanceof Function function) {
            function.ordinal = size;
        } else if (object instanceof UpvalueCell cell) {
            cell.ordinal = size;
        } else {
            ((Coroutine) object).ordinal = size;
        }
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size] = object;
        return size++;
    }
}
