package dev.tilewright.lua.vm;

import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.NumberBoxing;
import dev.tilewright.lua.Strings;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** A call of {@code xpcall}'s message handler. The frames of the error are gone, so it stands for them in tracebacks. */
public final class MessageHandlerCall extends Continuation {
    public static final String KIND = "handler";

    private final Machine machine;
    private final LuaException error;

    public MessageHandlerCall(Machine machine, LuaException error) {
        this.machine = machine;
        this.error = error;
    }

    /** False, and what the handler makes of the error. */
    static LuaValue call(Machine machine, LuaValue handler, LuaException error) {
        LuaValue value = error.value();
        LuaValue outcome =
                ProtectedCall.attempt(machine, handler, NumberBoxing.refOf(value), NumberBoxing.numberOf(value));
        return new MessageHandlerCall(machine, error).resume(outcome);
    }

    @Override
    public LuaValue resume(@Nullable LuaValue outcome) {
        if (outcome != Signal.UNWIND) {
            return ProtectedCall.failure(machine.first(outcome));
        }
        CallStack calls = machine.calls;
        if (calls.error == null) {
            return calls.capture(this);
        }
        if (!calls.error.isCatchable()) {
            return Signal.UNWIND;
        }
        machine.meter.spendLater(32 + 8L * calls.takeError().frames().length());
        return ProtectedCall.failure(Strings.of("error in error handling"));
    }

    @Override
    public void forEachReference(Consumer<LuaValue> visitor) {
        visitor.accept(error.value());
    }

    @Override
    public void addTo(Traceback traceback) {
        traceback.addAll(error.frames());
        traceback.addJava();
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public List<LuaValue> values() {
        return List.of(error.value());
    }
}
