package dev.tilewright.lua.vm;

import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaFunction;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Anything that Lua can call without a metamethod. */
public abstract class Function extends LuaFunction {
    /** This many arguments travel in JVM arguments. */
    public static final int DIRECT_ARGUMENTS = 4;

    public int stamp;
    public int identity;

    /** Its place in the last {@code Numbering} that has met it. */
    public int ordinal;

    /**
     * Calls it with pairs. Those past the count are nil; if there are more than four, the fourth is a {@link Values} of
     * all the rest.
     *
     * @return the outcome: a reference, null for the machine's number, {@link Values} for any other number of results,
     *     or {@link Signal#UNWIND}
     */
    public abstract @Nullable LuaValue call(
            int count,
            @Nullable LuaValue a,
            double an,
            @Nullable LuaValue b,
            double bn,
            @Nullable LuaValue c,
            double cn,
            @Nullable LuaValue d,
            double dn);

    abstract Machine machine();

    @Override
    public final LuaValue call() {
        return machine().lua.call(this);
    }

    @Override
    public final LuaValue call(LuaValue a) {
        return machine().lua.call(this, a);
    }

    @Override
    public final LuaValue call(LuaValue a, LuaValue b) {
        return machine().lua.call(this, a, b);
    }

    @Override
    public final LuaValue call(LuaValue a, LuaValue b, LuaValue c) {
        return machine().lua.call(this, a, b, c);
    }

    @Override
    public final Varargs invoke(Varargs arguments) {
        return machine().lua.invoke(this, arguments);
    }
}
