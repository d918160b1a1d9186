package dev.tilewright.lua.library;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.vm.Function;
import dev.tilewright.lua.vm.Values;

/** Positions in strings, and lists of arguments and results. */
final class Ranges {
    /** Real Lua's stack holds a million values, and so no function returns more. */
    static final int MAX_RESULTS = 1_000_000;

    static final long BYTES_PER_RESULT = 12;

    private Ranges() {}

    /** The position counted from 1, where a negative one counts from the end; 0 if that is before the start. */
    static int position(int given, int length) {
        return given >= 0 ? given : Math.max(length + given + 1, 0);
    }

    /** Room for one result from each of so many bytes. */
    static Values results(Lua lua, int count) {
        if (count >= MAX_RESULTS) {
            throw new LuaException("stack overflow (string slice too long)");
        }
        lua.charge(count);
        lua.allocate(BYTES_PER_RESULT * count);
        return Values.ofLength(count);
    }

    static Values pair(double first, double second) {
        return Values.ofLength(2).put(0, null, first).put(1, null, second);
    }

    /** Charges for reading every argument, where there are more than the cost of a call covers. */
    static int countArguments(Args args) {
        if (args.count() > Function.DIRECT_ARGUMENTS) {
            args.lua().charge(args.count());
        }
        return args.count();
    }
}
