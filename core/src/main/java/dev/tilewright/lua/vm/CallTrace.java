package dev.tilewright.lua.vm;

import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.interpreter.CallFrame;
import dev.tilewright.lua.interpreter.Interpreter;
import java.lang.invoke.VarHandle;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The running calls, which a machine keeps only for a debugger or a profiler: those of the interpreter, and for a profiler
 * those of compiled code too. That makes its level the top at each line and after each call, and so never takes it off.
 */
public final class CallTrace {
    /** The innermost call, or the root while none is under way. */
    public TracedCall top = new TracedCall(null);

    /** Whether every function is traced for now. {@link #retrace} has to follow a change. */
    public boolean tracesAll;

    public @Nullable Tracer tracer;

    /** Whether compiled code has levels, and notes each line that it reaches. */
    public boolean notesLines;

    /** What was on top at each call from Java that is under way. */
    private final TracedCall[] beforeBoundary = new TracedCall[CallStack.MOST_LEVELS + 1];

    /** For a tracer, the function that each compiled class is of. */
    private final Map<Class<?>, WeakReference<Code>> compiled = new WeakHashMap<>();

    /** One call, or one stack of frames on the heap. It is used again for the next call at its depth. */
    public final class TracedCall {
        /** Null for the root. */
        public final @Nullable TracedCall below;

        /** The {@link Code} that runs compiled, the {@link CallFrame} that is interpreted, or a {@link HeapStack}. */
        public @Nullable Object running;

        /** Where compiled code is. */
        public int pc;

        private @Nullable TracedCall above;

        TracedCall(@Nullable TracedCall below) {
            this.below = below;
        }

        public void at(int instruction) {
            pc = instruction;
            top = this;
        }

        /** As {@link #at}, for a profiler's thread to see: the JVM may not drop this store for a later one. */
        public void show(int instruction) {
            at(instruction);
            VarHandle.storeStoreFence();
        }

        public void leave() {
            top = below == null ? this : below;
        }
    }

    /** The level for a call that begins. */
    public TracedCall enter(Object running) {
        TracedCall level = top.above;
        if (level == null) {
            level = new TracedCall(top);
            top.above = level;
        }
        // The same function mostly comes again, and a store of a reference costs more than this test.
        if (level.running != running) {
            level.running = running;
        }
        return level;
    }

    /** Whether the function has to be interpreted, for the tracer to see each instruction. */
    public boolean traces(Code code) {
        return tracesAll || code.traced;
    }

    /** Sets aside the compiled code of the functions that have come to be traced. They take it up again by themselves. */
    public void retrace() {
        for (WeakReference<Code> reference : compiled.values()) {
            Code code = reference.get();
            if (code != null && traces(code)) {
                code.body = code.frozenBody = Interpreter.BODY;
            }
        }
    }

    public void addCompiled(Class<?> type, Code code) {
        compiled.put(type, new WeakReference<>(code));
    }

    /** Null if the class is no compiled Lua. If it is, its line numbers count instructions from 1. */
    public @Nullable Code codeOf(Class<?> type) {
        WeakReference<Code> reference = compiled.get(type);
        return reference == null ? null : reference.get();
    }

    /** Says that an error has left a frame. */
    public void unwind(CallFrame frame) {
        LuaException error = frame.closure.code.machine.calls.error;
        if (tracer != null && error != null) {
            tracer.unwind(frame, error);
        }
    }

    void fail(LuaException error) {
        if (tracer != null) {
            tracer.fail(error);
        }
    }

    void enterBoundary(int level) {
        if (level == 0 && tracer != null) {
            tracer.call();
        }
        if (beforeBoundary[level] != top) {
            beforeBoundary[level] = top;
        }
    }

    void returnToBoundary(int level) {
        if (top != beforeBoundary[level]) {
            top = beforeBoundary[level];
        }
    }
}
