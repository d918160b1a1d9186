package dev.tilewright.lua.interpreter;

import dev.tilewright.lua.vm.CallTrace;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.FunctionBody;
import org.jspecify.annotations.Nullable;

/** The places from which a function may run compiled, in one mode of the machine. */
public final class EntryPoints {
    public final Profile profile;
    public final boolean frozen;

    private final EntryPoint call;
    private @Nullable EntryPoint[] within = {};
    private FunctionBody installed = Interpreter.BODY;

    EntryPoints(Profile profile, boolean frozen) {
        this.profile = profile;
        this.frozen = frozen;
        call = new EntryPoint(this, EntryPoint.CALL);
    }

    /** Counts a call, and returns the compiled body if this one made the function hot. */
    @Nullable
    FunctionBody bodyIfHot(Closure closure) {
        CallTrace trace = profile.machine.trace;
        if (trace != null && trace.traces(profile.code)) {
            return null;
        }
        if (installed != Interpreter.BODY) {
            // It was set aside while the function was traced.
            install(installed);
            return installed;
        }
        FunctionBody body = call.becomesHot() ? profile.machine.compiler().compileBody(call, closure) : null;
        if (body != null) {
            install(body);
        }
        return body;
    }

    /** Counts an arrival at a place, and returns compiled code that goes on from there, if there is any. */
    @Nullable
    OsrEntry entryIfHot(Closure closure, int pc) {
        if (within.length == 0) {
            within = new EntryPoint[profile.program.instructions.length];
        }
        EntryPoint start = within[pc];
        if (start == null) {
            start = new EntryPoint(this, pc);
            within[pc] = start;
        }
        if (start.entry == null && start.becomesHot()) {
            start.entry = profile.machine.compiler().compileEntry(start, closure);
        }
        return start.entry;
    }

    /** The start of the loop, or else of the call, that is around the start of a loop. */
    @Nullable
    EntryPoint around(int pc) {
        int head = profile.program.loopAround(pc - 1);
        return head < 0 ? call : within[head + 1];
    }

    void install(FunctionBody body) {
        installed = body;
        if (frozen) {
            profile.code.frozenBody = body;
        } else {
            profile.code.body = body;
        }
    }
}
