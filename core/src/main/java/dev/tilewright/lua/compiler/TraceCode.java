package dev.tilewright.lua.compiler;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.SWAP;

import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.code.Op;
import dev.tilewright.lua.interpreter.SiteProfile;
import dev.tilewright.lua.vm.CallStack;
import dev.tilewright.lua.vm.CallTrace;
import dev.tilewright.lua.vm.Code;
import dev.tilewright.lua.vm.Signal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** What compiled code does for a {@link CallTrace}. Where the machine has none, this writes nothing. */
final class TraceCode {
    private record Handler(Label label, Label exit) {}

    private final Assembler asm;
    private final Registers registers;
    private final Exits exits;
    private final MethodLayout layout;
    private final Code code;
    private final @Nullable CallTrace trace;
    private final List<Handler> handlers = new ArrayList<>();
    private boolean calledJava;

    /** The end of the code whose exceptions go to the last handler. */
    private @Nullable Label guardedUntil;

    TraceCode(Assembler asm, Registers registers, Exits exits, MethodLayout layout) {
        this.asm = asm;
        this.registers = registers;
        this.exits = exits;
        this.layout = layout;
        code = layout.start.versions.profile.code;
        trace = code.machine.trace;
    }

    void beginMethod() {
        if (trace != null && hasLevel()) {
            asm.constant(trace).constant(code).call(CallTrace.class, "enter").variable(ASTORE, registers.traceLevel);
        }
    }

    void beginInstruction(int pc) {
        if (trace == null) {
            return;
        }
        if (trace.tracer != null) {
            asm.line(pc + 1);
        }
        if (calledJava) {
            // A stop beyond Java cannot move this call to the heap, so it has to look whether it is traced by now.
            asm.constant(trace).constant(code).call(CallTrace.class, "traces");
            asm.jump(IFNE, exits.before(pc, Signal.CONTINUE).label());
            calledJava = false;
        }
        if (trace.notesLines
                && (pc == 0
                        || isCall(pc - 1)
                        || layout.typesAt(pc) != null
                        || code.place(pc - 1).line() != code.place(pc).line())) {
            show(pc);
        }
    }

    /** Comes before something that may run any code. */
    void beforeCall(int pc) {
        calledJava = trace != null && trace.tracer != null && isCall(pc) && !callsLua(pc);
        if (hasLevel()) {
            show(pc);
        }
    }

    /** Has an exception in the rest of the instruction leave by a frame, so that a debugger can show the locals. */
    void guard(int pc) {
        if (trace != null && trace.tracer != null && !callsLua(pc)) {
            endGuard();
            Label from = new Label();
            Handler handler = new Handler(new Label(), exits.with(pc));
            guardedUntil = new Label();
            handlers.add(handler);
            asm.catchExceptions(from, guardedUntil, handler.label);
            asm.mark(from);
        }
    }

    void endGuard() {
        if (guardedUntil != null) {
            asm.mark(guardedUntil);
            guardedUntil = null;
        }
    }

    void writeHandlers() {
        for (Handler handler : handlers) {
            asm.mark(handler.label).call(LuaException.class, "of");
            asm.constant(code.machine.calls).op(SWAP).call(CallStack.class, "raise");
            asm.jump(GOTO, handler.exit);
        }
    }

    /** Comes before the frame is handed to the interpreter. */
    void leave() {
        if (hasLevel()) {
            asm.variable(ALOAD, registers.traceLevel).call(CallTrace.TracedCall.class, "leave");
        }
    }

    void register(Class<?> compiled) {
        if (trace != null && trace.tracer != null) {
            trace.addCompiled(compiled, code);
        }
    }

    private void show(int pc) {
        asm.variable(ALOAD, registers.traceLevel).push(pc).call(CallTrace.TracedCall.class, "show");
    }

    private boolean isCall(int pc) {
        Op op = code.profile().program.instructions[pc].op;
        return op == Op.CALL || op == Op.TAIL_CALL;
    }

    /** Such a call throws nothing, and a stop in it moves the caller to the heap. */
    private boolean callsLua(int pc) {
        SiteProfile site = code.profile().seenAt(pc);
        return isCall(pc) && site != null && site.operands() == SiteProfile.CLOSURES;
    }

    private boolean hasLevel() {
        return trace != null && trace.notesLines;
    }
}
