package dev.tilewright.desktop.debug;

import dev.tilewright.lua.NumberBoxing;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.interpreter.CallFrame;
import dev.tilewright.lua.interpreter.RunningCalls;
import dev.tilewright.lua.vm.CallTrace;
import dev.tilewright.lua.vm.Code;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.lua.vm.UpvalueCell;
import dev.tilewright.lua.vm.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/**
 * A running call of a Lua function.
 *
 * @param registers null for compiled code that waits beyond a call through Java or a resume, whose variables the JVM has
 */
record LuaFrame(Code code, int pc, @Nullable CallFrame registers) {
    private static final int MOST_FRAMES = 1000;

    /** A local in its register, or any variable in the cell that closures share. */
    record NamedValue(
            String name,
            CallFrame frame,
            int register,
            @Nullable UpvalueCell cell) {
        LuaValue get() {
            LuaValue value = cell != null
                    ? NumberBoxing.box(cell.ref, cell.number)
                    : NumberBoxing.box(frame.ref(register), frame.number(register));
            return value instanceof Values several ? several.arg1() : value;
        }

        void set(LuaValue value) {
            if (cell != null) {
                cell.ref = NumberBoxing.refOf(value);
                cell.number = NumberBoxing.numberOf(value);
            } else {
                frame.put(register, NumberBoxing.refOf(value), NumberBoxing.numberOf(value));
            }
        }
    }

    static LuaFrame of(CallFrame frame) {
        return new LuaFrame(frame.closure.code, frame.pc(), frame);
    }

    /** Adds a frame further out, unless there are too many to show. */
    static void add(List<LuaFrame> stack, LuaFrame frame) {
        if (stack.size() < MOST_FRAMES) {
            stack.add(frame);
        }
    }

    /** Adds all the calls that are under way, the innermost first. */
    static void addRunning(List<LuaFrame> stack, CallTrace trace) {
        RunningCalls.forEach(trace, (code, pc, registers) -> add(stack, new LuaFrame(code, pc, registers)));
    }

    /** How many calls are under way: in all, or in the running coroutine. */
    static int depth(Machine machine, boolean inCoroutine) {
        CallTrace trace = Objects.requireNonNull(machine.trace);
        // While all is traced, compiled code can be waiting only beyond a call from Java or a resume.
        if (inCoroutine || machine.calls.level <= 1) {
            return RunningCalls.countInterpreted(trace, inCoroutine);
        }
        int[] depth = {0};
        RunningCalls.forEach(trace, (code, pc, registers) -> depth[0]++);
        return depth[0];
    }

    /** Whether no more than so many calls are under way. */
    static boolean isWithin(Machine machine, boolean inCoroutine, int depth) {
        return RunningCalls.countInterpreted(Objects.requireNonNull(machine.trace), inCoroutine) <= depth
                && depth(machine, inCoroutine) <= depth;
    }

    /** Those in scope, in the order of their declarations. */
    List<NamedValue> locals() {
        Map<String, NamedValue> locals = new LinkedHashMap<>();
        int origin = code.place(pc).pc();
        for (int register = 0; registers != null; register++) {
            LuaString declared = code.prototype.getlocalname(register + 1, origin);
            if (declared == null) {
                break;
            }
            String name = Strings.text(declared);
            UpvalueCell cell = registers.ref(register) instanceof UpvalueCell shared ? shared : null;
            // Names in brackets are a loop's own state.
            if (!name.startsWith("(")) {
                locals.put(name, new NamedValue(name, registers, register, cell));
            }
        }
        return List.copyOf(locals.values());
    }

    List<NamedValue> upvalues() {
        List<NamedValue> upvalues = new ArrayList<>();
        for (int i = 0; registers != null && i < registers.closure.upvalues.length; i++) {
            String name = Strings.text(code.prototype.upvalues[i].name);
            upvalues.add(new NamedValue(name, registers, -1, registers.closure.upvalues[i]));
        }
        return upvalues;
    }

    /** Its {@code ...}, or null if it has none. */
    @Nullable
    Varargs varargs() {
        int register = code.profile().program.varargs;
        return registers != null && register >= 0 && registers.ref(register) instanceof Values rest ? rest : null;
    }
}
