package dev.tilewright.lua.interpreter;

import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.code.Op;
import dev.tilewright.lua.vm.CallTrace;
import dev.tilewright.lua.vm.Code;
import dev.tilewright.lua.vm.Safepoint;
import dev.tilewright.lua.vm.Signal;
import dev.tilewright.lua.vm.Tracer;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** The interpreter's loop while there is a {@link CallTrace}. It is apart, so that the usual one pays nothing. */
final class TracingInterpreter {
    private TracingInterpreter() {}

    static @Nullable LuaValue run(CallFrame frame, CallTrace trace) {
        Code code = frame.closure.code;
        CallTrace.TracedCall level = trace.enter(frame);
        int previous = frame.pausedByTracer ? frame.pc : frame.pc - 1;
        frame.pausedByTracer = false;
        try {
            LuaValue outcome;
            do {
                level.running = frame;
                level.at(frame.pc);
                Tracer tracer = trace.tracer;
                Safepoint pause = tracer != null && trace.traces(code) ? tracer.step(frame, previous) : null;
                if (pause != null) {
                    frame.pausedByTracer = true;
                    return ControlSteps.pause(frame, pause);
                }
                previous = frame.pc;
                Instruction in = frame.program.instructions[previous];
                if (in.op == Op.LOOP) {
                    // Compiled code may take over here, and then has this level.
                    level.leave();
                }
                SiteProfile site = frame.profile.site(previous);
                outcome = site.step.run(frame, in, site);
            } while (outcome == Signal.CONTINUE);
            return outcome;
        } catch (RuntimeException e) {
            LuaValue outcome = code.fail(e, frame.pc);
            trace.unwind(frame);
            return outcome;
        } finally {
            level.leave();
        }
    }
}
