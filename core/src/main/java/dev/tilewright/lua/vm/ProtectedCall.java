package dev.tilewright.lua.vm;

import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.NumberBoxing;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** The part of {@code pcall}, {@code xpcall} and {@code coroutine.resume} that turns an outcome into a status. */
public final class ProtectedCall extends Continuation {
    public static final String KIND = "pcall";

    /** Java code that throws takes a stack trace, and may search for the nearest name. */
    private static final int STEPS_OF_JAVA_ERROR = 20_000;
    /** Only a Lua function moves frames to the heap, so {@code pcall(pcall, pcall, ...)} needs a limit of its own. */
    private static final int MOST_IN_A_ROW = 400;

    private final Machine machine;
    private final @Nullable LuaValue handler;

    public ProtectedCall(Machine machine, @Nullable LuaValue handler) {
        this.machine = machine;
        this.handler = handler;
    }

    /** Calls with the arguments that are spread, and perhaps a message handler. */
    public static LuaValue call(
            Machine machine,
            @Nullable LuaValue callee,
            @Nullable LuaValue spread,
            double number,
            @Nullable LuaValue handler) {
        boolean catching = machine.calls.catching;
        machine.calls.catching = true;
        try {
            return settle(machine, attempt(machine, callee, spread, number), handler);
        } finally {
            machine.calls.catching = catching;
        }
    }

    /** The outcome of a call, in which an exception has become an unwinding. */
    static @Nullable LuaValue attempt(
            Machine machine, @Nullable LuaValue callee, @Nullable LuaValue spread, double number) {
        CallStack calls = machine.calls;
        int room = calls.room;
        int outerRoom = calls.roomInProtectedCall;
        int outerCalls = calls.protectedCallsInARow;
        calls.protectedCallsInARow = room == outerRoom ? outerCalls + 1 : 0;
        calls.roomInProtectedCall = --calls.room;
        LuaValue outcome;
        try {
            if (calls.protectedCallsInARow > MOST_IN_A_ROW) {
                throw CallStack.tooDeep();
            }
            outcome = Calls.callWith(machine, callee, spread, number);
        } catch (RuntimeException e) {
            outcome = calls.raise(LuaException.of(e));
        } finally {
            calls.roomInProtectedCall = outerRoom;
            calls.protectedCallsInARow = outerCalls;
        }
        calls.room = room;
        return outcome;
    }

    /** True and the results, or false and the error. */
    public static LuaValue settle(Machine machine, @Nullable LuaValue outcome, @Nullable LuaValue handler) {
        if (outcome != Signal.UNWIND) {
            return Values.endingWith(machine, 1, outcome, machine.number).put(0, LuaValue.TRUE, 0);
        }
        return interrupt(machine, handler);
    }

    private static LuaValue interrupt(Machine machine, @Nullable LuaValue handler) {
        CallStack calls = machine.calls;
        if (calls.error == null) {
            return calls.capture(new ProtectedCall(machine, handler));
        }
        calls.error.reachJava();
        if (!calls.error.isCatchable()) {
            return Signal.UNWIND;
        }
        LuaException error = calls.takeError();
        machine.meter.charge((error.getCause() == null ? 200 : STEPS_OF_JAVA_ERROR)
                + 8L * error.frames().length());
        if (error.value() instanceof LuaString message) {
            // Putting the position in front has copied it.
            machine.meter.allocate(message.m_length);
        }
        return handler == null ? failure(error.value()) : MessageHandlerCall.call(machine, handler, error);
    }

    static LuaValue failure(LuaValue value) {
        return Values.ofLength(2)
                .put(0, LuaValue.FALSE, 0)
                .put(1, NumberBoxing.refOf(value), NumberBoxing.numberOf(value));
    }

    @Override
    public LuaValue resume(@Nullable LuaValue outcome) {
        return settle(machine, outcome, handler);
    }

    @Override
    public void forEachReference(Consumer<LuaValue> visitor) {
        if (handler != null) {
            visitor.accept(handler);
        }
    }

    @Override
    public void addTo(Traceback traceback) {
        traceback.addJava();
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public List<LuaValue> values() {
        return handler == null ? List.of() : List.of(handler);
    }
}
