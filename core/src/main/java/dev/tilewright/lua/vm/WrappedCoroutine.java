package dev.tilewright.lua.vm;

import dev.tilewright.lua.Coroutine;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** What {@code coroutine.wrap} returns. */
public final class WrappedCoroutine extends Function {
    /** Only a save that is being loaded sets it. */
    public Coroutine coroutine;

    private final Machine machine;

    public WrappedCoroutine(Machine machine, Coroutine coroutine) {
        this.machine = machine;
        this.coroutine = coroutine;
    }

    @Override
    public @Nullable LuaValue call(
            int count,
            @Nullable LuaValue a,
            double an,
            @Nullable LuaValue b,
            double bn,
            @Nullable LuaValue c,
            double cn,
            @Nullable LuaValue d,
            double dn) {
        LuaValue arguments = count == 1 ? a : Values.ofArguments(machine, 0, count, a, an, b, bn, c, cn, d, dn);
        return passOn(coroutine.enter(arguments, an));
    }

    private @Nullable LuaValue passOn(@Nullable LuaValue outcome) {
        if (outcome != Signal.UNWIND) {
            return outcome;
        }
        if (machine.calls.error != null) {
            machine.calls.error.placeAgain();
            return outcome;
        }
        return machine.calls.capture(new Continuation() {
            @Override
            public @Nullable LuaValue resume(@Nullable LuaValue later) {
                return passOn(later);
            }

            @Override
            public @Nullable String kind() {
                return null;
            }
        });
    }

    @Override
    Machine machine() {
        return machine;
    }
}
