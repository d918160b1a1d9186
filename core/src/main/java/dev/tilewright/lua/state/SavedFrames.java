package dev.tilewright.lua.state;

import static java.util.Objects.requireNonNull;
import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Coroutine;
import dev.tilewright.lua.Environment;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.NumberBoxing;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.code.Program;
import dev.tilewright.lua.code.SuspensionPoint;
import dev.tilewright.lua.interpreter.CallFrame;
import dev.tilewright.lua.table.Cursor;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.Concatenation;
import dev.tilewright.lua.vm.Continuation;
import dev.tilewright.lua.vm.ForeignCall;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.lua.vm.MessageHandlerCall;
import dev.tilewright.lua.vm.Operators;
import dev.tilewright.lua.vm.ProtectedCall;
import dev.tilewright.lua.vm.Signal;
import dev.tilewright.lua.vm.UpvalueCell;
import dev.tilewright.lua.vm.Values;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/**
 * The frames of suspended coroutines as plain values, and back. What comes back may have been edited, so it is checked
 * for all that the interpreter and compiled code take for granted; a misfit is thrown as IllegalArgumentException.
 */
public final class SavedFrames {
    private final Machine machine;
    private final Map<Program, @Nullable SuspensionPoint[]> points = new IdentityHashMap<>();

    public SavedFrames(Machine machine) {
        this.machine = machine;
    }

    public SuspensionPoint pointOf(CallFrame frame) {
        return point(frame.closure.code.profile().program, frame.pc());
    }

    /** Null if the function cannot wait at that place in LuaJ's code. */
    public @Nullable SuspensionPoint pointAt(Closure closure, int position) {
        Program program = closure.code.profile().program;
        int pc = SuspensionPoint.pcAt(program, position);
        return pc < 0 ? null : point(program, pc);
    }

    /**
     * A frame's registers, with nil for those that do not matter. Beside values they hold cells, {@link Signal#PAIRS} and
     * {@link Signal#IPAIRS}.
     */
    public LuaValue[] registers(CallFrame frame) {
        BitSet live = pointOf(frame).live;
        LuaValue[] registers = new LuaValue[live.length()];
        for (int i = 0; i < registers.length; i++) {
            registers[i] = live.get(i) ? NumberBoxing.box(frame.ref(i), frame.number(i)) : NIL;
            if (i >= 2 && registers[i - 2] == Signal.PAIRS && registers[i - 1] instanceof Table table) {
                registers[i] = LuaValue.valueOf(Cursor.rankOf(table, (int) frame.number(i)));
            }
        }
        return registers;
    }

    /** A frame's {@code ...}, if that still matters. */
    public static Varargs varargs(CallFrame frame) {
        Program program = frame.closure.code.profile().program;
        return program.varargs >= 0
                        && program.liveness().during(frame.pc()).get(program.varargs)
                        && frame.ref(program.varargs) instanceof Values values
                ? values
                : Values.EMPTY;
    }

    /** The frame of a Lua function. The tables that its loops go through, and its cells, must be filled by now. */
    public CallFrame rebuild(Closure closure, SuspensionPoint point, List<LuaValue> registers, List<LuaValue> varargs) {
        CallFrame frame = CallFrame.waitingAt(closure, point.pc);
        Program program = closure.code.profile().program;
        for (int i = 0; i < program.registerCount; i++) {
            LuaValue value = i < registers.size() && point.live.get(i) ? registers.get(i) : NIL;
            require(!(value instanceof Values) || point.iteratingLoops.get(i));
            require(value instanceof Table || !point.constructors.get(i));
            // An edit may have made a closure share a local, or stop sharing it.
            if (value instanceof UpvalueCell cell && !point.cells.get(i)) {
                frame.put(i, cell.ref, cell.number);
            } else if (point.cells.get(i) && !(value instanceof UpvalueCell)) {
                frame.put(i, UpvalueCell.create(machine, NumberBoxing.refOf(value), NumberBoxing.numberOf(value)), 0);
            } else {
                frame.put(i, NumberBoxing.refOf(value), NumberBoxing.numberOf(value));
            }
        }
        if (program.varargs >= 0) {
            frame.put(program.varargs, spread(varargs), 0);
        }
        point.countingLoops.stream()
                .forEach(i -> require(frame.ref(i) == null && frame.ref(i + 1) == null && frame.ref(i + 2) == null));
        point.iteratingLoops.stream().forEach(first -> placeCursor(frame, first));
        return frame;
    }

    /** The frame of another {@link Continuation#kind}. The environment is that of the Lua function below it. */
    public Continuation rebuild(String kind, List<LuaValue> values, Environment environment) {
        LuaValue first = values.isEmpty() ? NIL : values.get(0);
        return switch (kind) {
            case Coroutine.FirstResume.KIND -> new Coroutine.FirstResume(machine, first);
            case ProtectedCall.KIND -> new ProtectedCall(machine, values.isEmpty() ? null : first);
            case MessageHandlerCall.KIND -> new MessageHandlerCall(machine, new LuaException(first, 0));
            case Operators.Negation.KIND -> new Operators.Negation(machine);
            case ForeignCall.KIND -> {
                require(values.size() == 2 && first instanceof Closure);
                yield new ForeignCall((Closure) first, values.get(1));
            }
            case Concatenation.KIND -> {
                require(!values.isEmpty());
                yield new Concatenation(machine, environment, spread(values));
            }
            default -> throw new IllegalArgumentException("has a frame of an unknown kind");
        };
    }

    private static void placeCursor(CallFrame frame, int first) {
        LuaValue iterator = frame.ref(first);
        if (iterator instanceof Values) {
            require(frame.ref(first + 1) instanceof Table && frame.ref(first + 2) == null);
            int control = (int) frame.number(first + 2);
            Table table = (Table) requireNonNull(frame.ref(first + 1));
            frame.put(first + 2, null, iterator == Signal.PAIRS ? Cursor.ofRank(table, control) : Math.max(0, control));
        }
    }

    private SuspensionPoint point(Program program, int pc) {
        @Nullable
        SuspensionPoint[] known =
                points.computeIfAbsent(program, any -> new SuspensionPoint[program.instructions.length]);
        SuspensionPoint point = known[pc];
        if (point == null) {
            point = new SuspensionPoint(program, pc);
            known[pc] = point;
        }
        return point;
    }

    private static Values spread(List<LuaValue> values) {
        Values spread = Values.ofLength(values.size());
        for (int i = 0; i < values.size(); i++) {
            spread.put(i, NumberBoxing.refOf(values.get(i)), NumberBoxing.numberOf(values.get(i)));
        }
        return spread;
    }

    private static void require(boolean fits) {
        if (!fits) {
            throw new IllegalArgumentException("has a frame that does not fit its function");
        }
    }
}
