package dev.tilewright.lua.vm;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Table;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** Where Java calls into Lua. No frame is captured past it, and errors leave it as exceptions. */
public final class Boundary {
    /** Something that the machine does, with an outcome as {@link Function#call} has. */
    @FunctionalInterface
    public interface Action {
        @Nullable
        LuaValue perform();
    }

    /** The output, if any, in which the running call has left half a line. */
    @Nullable
    LineOutput unfinished;

    private final Machine machine;
    private final CallStack calls;
    private final Meter meter;

    Boundary(Machine machine, CallStack calls, Meter meter) {
        this.machine = machine;
        this.calls = calls;
        this.meter = meter;
    }

    /** As {@link #run} of a call, but without an object for the action. */
    public @Nullable LuaValue call(
            LuaValue callee,
            int count,
            @Nullable LuaValue a,
            double an,
            @Nullable LuaValue b,
            double bn,
            @Nullable LuaValue c,
            double cn) {
        int room = enter();
        try {
            LuaValue outcome = callee instanceof Closure closure
                    ? closure.call(count, a, an, b, bn, c, cn, NIL, 0)
                    : Calls.call(machine, callee, count, a, an, b, bn, c, cn, NIL, 0);
            return outcome == Signal.UNWIND ? finish(room) : outcome;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            throw failure(e);
        } finally {
            leave(room);
        }
    }

    /** Performs the action to its end. */
    public @Nullable LuaValue run(Action action) {
        int room = enter();
        try {
            LuaValue outcome = action.perform();
            return outcome == Signal.UNWIND ? finish(room) : outcome;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            throw failure(e);
        } finally {
            leave(room);
        }
    }

    private int enter() {
        if (machine.trace != null) {
            machine.trace.enterBoundary(calls.level);
        }
        if (calls.level == 0) {
            meter.beginOutermostCall();
        }
        calls.descend();
        int room = calls.room;
        if (room < HeapStack.LEAST_ROOM) {
            calls.room = HeapStack.LEAST_ROOM;
        }
        return room;
    }

    private void leave(int room) {
        untrace();
        calls.room = room;
        if (--calls.level == 0) {
            meter.endOutermostCall();
            if (unfinished != null) {
                unfinished.endLine();
            }
        }
    }

    private void untrace() {
        if (machine.trace != null) {
            machine.trace.returnToBoundary(calls.level - 1);
        }
    }

    private @Nullable LuaValue finish(int room) {
        untrace();
        calls.room = room;
        LuaValue outcome = new HeapStack(machine, false).run(Signal.UNWIND);
        if (outcome == Signal.UNWIND) {
            throw calls.takeError();
        }
        return outcome;
    }

    /** The JVM's own errors are a last resort: the limits are meant to strike long before them. */
    private LuaException failure(Throwable thrown) {
        calls.reset();
        LuaException error = thrown instanceof OutOfMemoryError
                ? Meter.outOfMemory()
                : thrown instanceof StackOverflowError ? CallStack.tooDeep() : LuaException.of(thrown);
        error.reachJava();
        if (calls.level == 1 && error.value() instanceof Table value && value.metatable != null) {
            explain(error, value);
        }
        if (machine.trace != null && !(calls.catching && error.isCatchable())) {
            untrace();
            machine.trace.fail(error);
        }
        return error;
    }

    private void explain(LuaException error, Table value) {
        if (Metamethods.find(null, value, Metamethods.TOSTRING) != NIL) {
            try {
                error.explain(machine.lua.tostring(value));
            } catch (LuaException e) {
                error.addSuppressed(e);
            }
        }
    }
}
