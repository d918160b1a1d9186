package dev.tilewright.lua.vm;

import dev.tilewright.lua.LuaException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** A stack of frames on the heap, and the loop that runs them from the top down. */
public final class HeapStack {
    /** In registers; about 190,000 frames of a small function. */
    private static final int GREATEST_HEIGHT = 3_000_000;
    /** The most that one call adds: a function with all 255 registers, and the frames of an operator and a boundary. */
    private static final int HEIGHT_OF_LARGEST_CALL = 300;

    private static final int BYTES_PER_REGISTER = 12;
    /** Lua frames that may go on the JVM's stack however deep it already is. */
    static final int LEAST_ROOM = 2;

    private final Machine machine;
    private final boolean ofCoroutine;
    private @Nullable Continuation top;
    private int heightCharged;
    private boolean hasForeignCalls;

    public HeapStack(Machine machine, boolean ofCoroutine) {
        this.machine = machine;
        this.ofCoroutine = ofCoroutine;
    }

    public void push(Continuation frame) {
        frame.caller = top;
        frame.height = height() + frame.size();
        frame.caught = top != null && (top.caught || top instanceof ProtectedCall);
        hasForeignCalls |= frame instanceof ForeignCall;
        top = frame;
    }

    /** Its coroutine is resumed. */
    public void reenterForeignCalls() {
        if (hasForeignCalls) {
            machine.meter.spendLater(height());
            for (Continuation frame : frames()) {
                if (frame instanceof ForeignCall call) {
                    call.reenter();
                }
            }
        }
    }

    /** Its coroutine has yielded. */
    public void leaveForeignCalls() {
        Continuation first = hasForeignCalls ? top : null;
        // One that was moved to the heap and has since returned must not be charged for.
        hasForeignCalls = false;
        for (Continuation frame = first; frame != null; frame = frame.caller) {
            if (frame instanceof ForeignCall call) {
                hasForeignCalls = true;
                call.leave();
            }
        }
    }

    /** Visits the frames from the innermost out. */
    public void forEachFrame(Consumer<Continuation> visitor) {
        for (Continuation frame = top; frame != null; frame = frame.caller) {
            visitor.accept(frame);
        }
    }

    /** Its frames themselves, the outermost first. */
    public List<Continuation> frames() {
        List<Continuation> frames = new ArrayList<>(2);
        forEachFrame(frames::add);
        Collections.reverse(frames);
        return frames;
    }

    /** Holds copies of these frames, the outermost first, in place of its own. */
    public void restore(List<Continuation> frames) {
        top = null;
        hasForeignCalls = false;
        frames.forEach(frame -> push(frame.copy()));
        heightCharged = height();
    }

    public boolean isOfCoroutine() {
        return ofCoroutine;
    }

    long bytes() {
        return (long) BYTES_PER_REGISTER * height();
    }

    private int height() {
        return top == null ? 0 : top.height;
    }

    /** Hands an outcome to the top frame, and goes on until no frame is left or the coroutine has to stop. */
    public @Nullable LuaValue run(@Nullable LuaValue input) {
        CallStack calls = machine.calls;
        int room = Math.max(calls.room, LEAST_ROOM);
        boolean catching = calls.catching;
        LuaValue outcome = input;
        CallTrace.TracedCall level = machine.trace == null ? null : machine.trace.enter(this);
        while (true) {
            try {
                if (level != null) {
                    level.at(0);
                }
                if (outcome == Signal.UNWIND && calls.error == null) {
                    calls.moveCapturedTo(this);
                    Safepoint pause = calls.pause;
                    if (pause == null || (ofCoroutine && pause.needsResumers())) {
                        checkHeight(true);
                        return outcome;
                    }
                    calls.pause = null;
                    checkHeight(false);
                    outcome = pause.perform(this);
                }
                Continuation frame = top;
                if (frame == null) {
                    return outcome;
                }
                top = frame.caller;
                calls.room = Math.max(Math.min(room, roomAbove(frame.height)), frame.hasBegun() ? 0 : 1);
                calls.catching = catching || frame.caught;
                outcome = frame.resume(outcome);
            } catch (RuntimeException e) {
                outcome = calls.raise(LuaException.of(e));
            } finally {
                calls.catching = catching;
                if (level != null) {
                    level.leave();
                }
            }
        }
    }

    /**
     * So many calls surely fit above a height. The next one moves the frames here to be measured, so the stack overflows
     * at the same call however often they have been moved before, by a debugger or for want of room.
     */
    static int roomAbove(int height) {
        return (GREATEST_HEIGHT - height) / HEIGHT_OF_LARGEST_CALL;
    }

    /** Frames count as allocation only if they stay, as those of a waiting coroutine do. */
    private void checkHeight(boolean staying) {
        int height = height();
        if (height > GREATEST_HEIGHT && top != null && !top.hasBegun()) {
            throw new LuaException("stack overflow");
        }
        if (staying && height > heightCharged) {
            machine.meter.allocate((long) BYTES_PER_REGISTER * (height - heightCharged));
            heightCharged = height;
        }
    }
}
