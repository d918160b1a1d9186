package dev.tilewright.lua.vm;

import static java.util.Objects.requireNonNull;
import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Environment;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Table;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** A call of a function from outside its environment, as a frame at which {@link ErrorBoundaries} may end an error. */
public final class ForeignCall extends Continuation {
    public static final String KIND = "boundary";

    /** Stands in for the body of a function while another environment is running. */
    static final FunctionBody BODY = new FunctionBody() {
        @Override
        public @Nullable LuaValue call(
                Closure closure,
                int count,
                @Nullable LuaValue a,
                double an,
                @Nullable LuaValue b,
                double bn,
                @Nullable LuaValue c,
                double cn,
                @Nullable LuaValue d,
                double dn) {
            Code code = closure.code;
            CallStack calls = code.machine.calls;
            Environment caller = calls.environment;
            LuaValue first = a instanceof Table ? a : NIL;
            ErrorBoundaries.Crossing crossing = requireNonNull(calls.boundaries).enter(closure, first);
            calls.environment = code.environment;
            FunctionBody body = code.machine.frozen == null ? code.body : code.frozenBody;
            LuaValue outcome = crossing == null || crossing.runs()
                    ? body.call(closure, count, a, an, b, bn, c, cn, d, dn)
                    : Values.EMPTY;
            if (crossing == null) {
                calls.environment = caller;
                return outcome;
            }
            ForeignCall frame = new ForeignCall(closure, first);
            frame.crossing = crossing;
            frame.outside = caller;
            return outcome == Signal.UNWIND && calls.error == null ? calls.capture(frame) : frame.resume(outcome);
        }
    };

    private final Closure callee;
    private final LuaValue first;

    // Both are null while its coroutine is suspended.
    private ErrorBoundaries.@Nullable Crossing crossing;
    private @Nullable Environment outside;

    /** One that is suspended. */
    public ForeignCall(Closure callee, LuaValue first) {
        this.callee = callee;
        this.first = first;
    }

    /** Its coroutine is resumed, perhaps by another than before. */
    void reenter() {
        CallStack calls = callee.code.machine.calls;
        if (calls.environment != null && calls.boundaries != null) {
            outside = calls.environment;
            crossing = calls.boundaries.enter(callee, first);
            calls.environment = callee.code.environment;
        }
    }

    /** It returns, or its coroutine yields. */
    void leave() {
        if (crossing != null) {
            crossing.leave();
            crossing = null;
        }
        if (outside != null) {
            callee.code.machine.calls.environment = outside;
            outside = null;
        }
    }

    @Override
    public @Nullable LuaValue resume(@Nullable LuaValue outcome) {
        Machine machine = callee.code.machine;
        CallStack calls = machine.calls;
        ErrorBoundaries.Crossing failed = crossing;
        if (outcome != Signal.UNWIND
                || failed == null
                || (calls.catching && requireNonNull(calls.error).isCatchable())) {
            double number = machine.number;
            leave();
            return machine.give(outcome, number);
        }
        crossing = null;
        LuaException error = calls.takeError();
        if (machine.trace != null) {
            machine.trace.fail(error);
        }
        failed.fail(error);
        leave();
        return Values.EMPTY;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public List<LuaValue> values() {
        return List.of(callee, first);
    }

    @Override
    public void forEachReference(Consumer<LuaValue> visitor) {
        values().forEach(visitor);
    }
}
