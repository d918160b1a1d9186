package dev.tilewright.lua.interpreter;

import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.code.Op;
import dev.tilewright.lua.vm.CallTrace;
import dev.tilewright.lua.vm.FunctionBody;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.lua.vm.Operators;
import dev.tilewright.lua.vm.Signal;
import dev.tilewright.lua.vm.Values;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** Runs a frame instruction by instruction. It defines what each instruction does; compiled code only does it faster. */
public final class Interpreter {
    /** How a function is run until it is compiled. */
    public static final FunctionBody BODY = new InterpretedBody();

    private Interpreter() {}

    /** Goes on with a frame, in compiled code if this place is hot. */
    static @Nullable LuaValue resume(CallFrame frame) {
        LuaValue outcome = tryCompiled(frame);
        return outcome == Signal.CONTINUE ? run(frame) : outcome;
    }

    /** Interprets at least the frame's next instruction, and goes on until the function has an outcome. */
    public static @Nullable LuaValue run(CallFrame frame) {
        Profile profile = frame.profile;
        if (profile.machine.trace != null) {
            return TracingInterpreter.run(frame, profile.machine.trace);
        }
        Instruction[] instructions = profile.program.instructions;
        try {
            LuaValue outcome;
            do {
                SiteProfile site = profile.site(frame.pc);
                outcome = site.step.run(frame, instructions[frame.pc], site);
            } while (outcome == Signal.CONTINUE);
            return outcome;
        } catch (RuntimeException e) {
            return frame.closure.code.fail(e, frame.pc);
        }
    }

    static @Nullable LuaValue tryCompiled(CallFrame frame) {
        CallTrace trace = frame.profile.machine.trace;
        if (trace != null && (frame.pausedByTracer || trace.traces(frame.closure.code))) {
            return Signal.CONTINUE;
        }
        LuaValue outcome;
        do {
            OsrEntry entry = frame.profile.versions().entryIfHot(frame.closure, frame.pc);
            outcome = entry == null ? Signal.CONTINUE : entry.run(frame);
        } while (outcome == Signal.ELSEWHERE);
        return outcome;
    }

    /** Goes on from an instruction that may have called something. */
    static LuaValue proceed(CallFrame frame, @Nullable LuaValue outcome) {
        if (outcome == Signal.UNWIND) {
            return frame.unwind();
        }
        complete(frame, outcome);
        return Signal.CONTINUE;
    }

    /** Finishes an instruction that may have called something, now that it has its outcome. */
    static void complete(CallFrame frame, @Nullable LuaValue outcome) {
        Instruction in = frame.profile.program.instructions[frame.pc];
        Machine machine = frame.profile.machine;
        boolean isCall = in.op == Op.CALL || in.op == Op.TAIL_CALL;
        LuaValue result = isCall && in.c == Instruction.ALL ? outcome : machine.single(outcome);
        if (in.op == Op.SET_FIELD || in.op == Op.SET_INDEX) {
            frame.pc++;
        } else if (in.target >= 0) {
            frame.jumpIf(Operators.isTrue(result) == in.flag, in);
        } else {
            SiteProfile site = frame.profile.site(frame.pc++);
            site.noteResult(result);
            site.note(outcome instanceof Values ? SiteProfile.GAVE_VALUES : 0);
            frame.put(in.a, result, machine.number);
        }
    }
}
