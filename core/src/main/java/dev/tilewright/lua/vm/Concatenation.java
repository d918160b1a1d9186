package dev.tilewright.lua.vm;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Environment;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** {@code ..} of any values, from right to left. It is a frame, because a {@code __concat} may yield. */
public final class Concatenation extends Continuation {
    public static final String KIND = "concat";

    private final Machine machine;
    private final Environment environment;
    /** Those up to the last are still to be joined. The last is replaced by each result. */
    private final Values operands;

    private int last;

    public Concatenation(Machine machine, Environment environment, Values operands) {
        this.machine = machine;
        this.environment = environment;
        this.operands = operands;
        last = operands.count - 1;
    }

    /** Has one value or {@link Signal#UNWIND} as its outcome, and uses up the operands. */
    public static @Nullable LuaValue of(Machine machine, Environment environment, Values operands) {
        return new Concatenation(machine, environment, operands).proceed();
    }

    private @Nullable LuaValue proceed() {
        while (last > 0) {
            int first = last + 1;
            while (first > 0 && Joiner.accepts(operands.ref(first - 1))) {
                first--;
            }
            LuaValue joined = first < last ? join(first) : callHandler();
            if (joined == Signal.UNWIND) {
                return machine.calls.error == null ? machine.calls.capture(this) : joined;
            }
            operands.put(last, joined, machine.number);
        }
        return machine.give(operands.ref(0), operands.number(0));
    }

    private LuaString join(int first) {
        Joiner joiner = machine.joiner.begin();
        for (int i = first; i <= last; i++) {
            joiner.add(operands.ref(i), operands.number(i));
        }
        last = first;
        return joiner.finish();
    }

    private @Nullable LuaValue callHandler() {
        int left = --last;
        LuaValue a = operands.ref(left);
        LuaValue b = operands.ref(left + 1);
        LuaValue handler = Metamethods.findEither(environment, a, b, LuaValue.CONCAT);
        if (handler == NIL) {
            int culprit = Joiner.accepts(a) ? left + 1 : left;
            throw Errors.operand("concatenate", operands.ref(culprit), culprit);
        }
        return Metamethods.call(machine, handler, a, operands.number(left), b, operands.number(left + 1));
    }

    @Override
    public @Nullable LuaValue resume(@Nullable LuaValue outcome) {
        if (outcome == Signal.UNWIND) {
            return outcome;
        }
        operands.put(last, machine.single(outcome), machine.number);
        return proceed();
    }

    @Override
    public void forEachReference(Consumer<LuaValue> visitor) {
        visitor.accept(operands);
    }

    @Override
    public String kind() {
        return KIND;
    }

    /** The last of them is the place for the result that it waits for. */
    @Override
    public List<LuaValue> values() {
        return IntStream.rangeClosed(0, last)
                .mapToObj(i -> i < last ? operands.arg(i + 1) : NIL)
                .toList();
    }

    @Override
    public Continuation copy() {
        return new Concatenation(
                machine, environment, Values.of(LuaValue.varargsOf(values().toArray(LuaValue[]::new))));
    }
}
