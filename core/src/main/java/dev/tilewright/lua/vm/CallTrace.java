package dev.tilewright.lua.vm;

import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.interpreter.CallFrame;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * The running calls of both tiers, which a machine keeps only for a debugger or a profiler. A function makes its level
 * the top before anything that may call, so none has to take it off when it returns.
 */
public final class CallTrace {
    /** The innermost call, or the root while none is under way. */
    public TracedCall top = new TracedCall(null);

    /** Whether every function is traced for now. */
    public boolean tracesAll;

    public @Nullable Tracer tracer;

    /** Whether compiled code notes each line that it reaches, and not only those with calls. */
    public boolean notesLines;

    /** What was on top at each call from Java that is under way. */
    private final TracedCall[] beforeBoundary = new TracedCall[CallStack.MOST_LEVELS + 1];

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
        top = beforeBoundary[level];
    }
}
