package dev.tilewright.lua.vm;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.luaj.vm2.LuaValue;

/**
 * That the fields which one piece of compiled code takes for constants are as they were. A write to one breaks it. The
 * code looks at {@link #broken} wherever other code has run since it last did.
 */
public final class Assumption {
    public boolean broken;

    /** The tables and functions that the code has as constants. */
    private final List<LuaValue> held = new ArrayList<>();

    private final Runnable discardCode;

    public Assumption(Runnable discardCode) {
        this.discardCode = discardCode;
    }

    public void hold(LuaValue constant) {
        if (!held.contains(constant)) {
            held.add(constant);
        }
    }

    boolean holdsAny(Predicate<LuaValue> test) {
        for (LuaValue constant : held) {
            if (test.test(constant)) {
                return true;
            }
        }
        return false;
    }

    public void invalidate() {
        if (!broken) {
            broken = true;
            discardCode.run();
        }
    }
}
