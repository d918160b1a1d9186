package dev.tilewright.game.internal.profiler;

import dev.tilewright.lua.Lua;
import dev.tilewright.lua.interpreter.CallFrame;
import dev.tilewright.lua.vm.CallTrace;
import dev.tilewright.lua.vm.Code;
import dev.tilewright.lua.vm.HeapStack;
import dev.tilewright.lua.vm.Machine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Samples the calls of a runtime. Hot code stays compiled, so the times are those of real play. */
public final class LuaProfiler implements AutoCloseable {
    private static final long NANOS_BETWEEN_SAMPLES = 250_000;
    private static final int DEEPEST = 200;

    private final Thread sampler = new Thread(this::run, "tilewright-profiler");
    private volatile @Nullable Machine machine;
    private volatile boolean closed;
    private Samples samples = new Samples();

    /** Samples nothing until it has a runtime to follow. */
    public LuaProfiler() {
        sampler.setDaemon(true);
        sampler.start();
    }

    /** Follows this runtime in place of any other, or with null none. No Lua may be running. */
    public void follow(@Nullable Lua lua) {
        Machine before = machine;
        Machine next = lua == null ? null : lua.machine();
        if (next != before) {
            noteLines(before, false);
            noteLines(next, true);
            machine = next;
        }
    }

    /** What it has found since it was last asked. */
    public synchronized Samples take() {
        Samples taken = samples;
        samples = new Samples();
        return taken;
    }

    @Override
    public void close() {
        closed = true;
        follow(null);
    }

    /** Code is compiled again, with or without what tells the trace where it is. */
    private static void noteLines(@Nullable Machine machine, boolean wanted) {
        if (machine != null) {
            CallTrace trace = machine.trace != null ? machine.trace : new CallTrace();
            trace.notesLines = wanted;
            machine.trace = wanted || trace.tracer != null ? trace : null;
            machine.assumptions.invalidateAll();
        }
    }

    private void run() {
        for (long last = System.nanoTime(); !closed; ) {
            LockSupport.parkNanos(NANOS_BETWEEN_SAMPLES);
            long now = System.nanoTime();
            Machine followed = machine;
            CallTrace trace = followed == null ? null : followed.trace;
            if (trace != null) {
                sample(trace.top, now - last);
            }
            last = now;
        }
    }

    /** The game runs on meanwhile, so a sample is now and then of two moments, and then may have no such instruction. */
    private void sample(CallTrace.TracedCall top, long nanos) {
        int pc = top.pc;
        List<Code> calls = new ArrayList<>();
        for (CallTrace.TracedCall level = top; level.below != null && calls.size() < DEEPEST; level = level.below) {
            Object running = level.running;
            if (running instanceof Code compiled) {
                calls.add(compiled);
            } else if (running instanceof CallFrame frame) {
                calls.add(frame.closure.code);
            } else if (running instanceof HeapStack heap) {
                heap.forEachFrame(waiting -> {
                    if (waiting instanceof CallFrame frame && calls.size() < DEEPEST) {
                        calls.add(frame.closure.code);
                    }
                });
            }
        }
        int line = 0;
        if (!calls.isEmpty()) {
            Code innermost = calls.get(0);
            boolean known = pc > 0 && pc < innermost.profile().program.instructions.length;
            line = known ? innermost.place(pc).line() : innermost.prototype.linedefined;
        }
        Collections.reverse(calls);
        synchronized (this) {
            samples.add(calls, line, nanos);
        }
    }
}
