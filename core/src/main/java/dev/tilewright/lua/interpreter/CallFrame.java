package dev.tilewright.lua.interpreter;

import dev.tilewright.lua.Environment;
import dev.tilewright.lua.code.CodePosition;
import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.code.Liveness;
import dev.tilewright.lua.code.Program;
import dev.tilewright.lua.vm.CallStack;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.Continuation;
import dev.tilewright.lua.vm.Signal;
import dev.tilewright.lua.vm.Traceback;
import dev.tilewright.lua.vm.Values;
import java.util.BitSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** A running Lua function: its registers and its place. Both tiers can go on from one. */
public final class CallFrame extends Continuation {
    public static final String KIND = "lua";

    public final Closure closure;
    private final @Nullable LuaValue[] refs;
    final double[] numbers;
    int pc;
    /** Whether it has replaced its caller, which only tracebacks care about. */
    public boolean tailCalled;

    final Profile profile;
    final Program program;
    /** Whether the instruction at pc waits for an outcome, as opposed to not having begun. */
    boolean waiting;

    /** Whether the tracer has seen the instruction at pc already. */
    boolean pausedByTracer;

    public CallFrame(Closure closure) {
        this.closure = closure;
        profile = closure.code.profile();
        program = profile.program;
        refs = new LuaValue[program.registerCount];
        numbers = new double[refs.length];
    }

    /** A frame for a call that compiled code has brought this far. */
    public static CallFrame of(Closure closure, int pc) {
        return new CallFrame(closure).moveTo(pc);
    }

    Environment environment() {
        return closure.code.environment;
    }

    public CodePosition position() {
        return closure.code.place(pc);
    }

    public CallFrame moveTo(int next) {
        pc = next;
        return this;
    }

    /** A frame whose instruction at pc waits for its outcome, as all those of a suspended coroutine do. */
    public static CallFrame waitingAt(Closure closure, int pc) {
        CallFrame frame = of(closure, pc);
        frame.waiting = true;
        return frame;
    }

    public int pc() {
        return pc;
    }

    public @Nullable LuaValue ref(int operand) {
        return operand < 0 ? program.ref(operand) : refs[operand];
    }

    public double number(int operand) {
        return operand < 0 ? program.number(operand) : numbers[operand];
    }

    public CallFrame put(int register, @Nullable LuaValue ref, double number) {
        refs[register] = ref;
        numbers[register] = number;
        return this;
    }

    /** As {@link #put}, under a name that the JVM can be told not to copy into every exit of compiled code. */
    public CallFrame save(int register, @Nullable LuaValue ref, double number) {
        return put(register, ref, number);
    }

    /** Ends an instruction that does not jump. */
    LuaValue advance() {
        pc++;
        return Signal.CONTINUE;
    }

    /** Ends an instruction that has read a value, and notes its kind. */
    LuaValue take(int register, @Nullable LuaValue ref, double number, SiteProfile site) {
        site.note(ref == null ? SiteProfile.GAVE_NUMBER : SiteProfile.GAVE_REFERENCE);
        return put(register, ref, number).advance();
    }

    LuaValue jumpIf(boolean taken, Instruction in) {
        pc = taken ? in.target : pc + 1;
        return Signal.CONTINUE;
    }

    /** Some registers as one list, the last perhaps spread. */
    Values pack(int first, int count, boolean spread) {
        int fixed = spread ? count - 1 : count;
        Values values = spread
                ? Values.endingWith(profile.machine, fixed, refs[first + fixed], numbers[first + fixed])
                : Values.ofLength(count);
        for (int i = 0; i < fixed; i++) {
            values.put(i, refs[first + i], numbers[first + i]);
        }
        return values;
    }

    /** Leaves the JVM's stack, because the instruction at pc had the outcome {@link Signal#UNWIND}. */
    public LuaValue unwind() {
        CallStack calls = profile.machine.calls;
        if (calls.error == null) {
            waiting = true;
            return calls.capture(this);
        }
        if (profile.machine.trace != null) {
            profile.machine.trace.unwind(this);
        }
        calls.error.leave(closure.code.place(pc));
        if (tailCalled) {
            calls.error.frames().addTailCall();
        }
        return Signal.UNWIND;
    }

    @Override
    public @Nullable LuaValue resume(@Nullable LuaValue outcome) {
        if (outcome == Signal.UNWIND) {
            return unwind();
        }
        if (waiting) {
            Interpreter.complete(this, outcome);
        }
        return Interpreter.resume(this);
    }

    @Override
    public void forEachReference(Consumer<LuaValue> visitor) {
        visitor.accept(closure);
        Liveness liveness = profile.program.liveness();
        BitSet live = waiting ? liveness.during(pc) : liveness.before(pc);
        for (int register = live.nextSetBit(0); register >= 0; register = live.nextSetBit(register + 1)) {
            LuaValue ref = refs[register];
            if (ref != null) {
                visitor.accept(ref);
            }
        }
    }

    @Override
    public void addTo(Traceback traceback) {
        traceback.add(closure.code.place(pc));
        if (tailCalled) {
            traceback.addTailCall();
        }
    }

    @Override
    protected boolean hasBegun() {
        return pc > 0;
    }

    @Override
    protected int size() {
        return 8 + refs.length;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Continuation copy() {
        CallFrame copy = of(closure, pc);
        System.arraycopy(refs, 0, copy.refs, 0, refs.length);
        System.arraycopy(numbers, 0, copy.numbers, 0, numbers.length);
        copy.waiting = waiting;
        copy.tailCalled = tailCalled;
        return copy;
    }
}
