package dev.tilewright.lua.vm;

import static java.util.Objects.requireNonNull;

import dev.tilewright.lua.Coroutine;
import dev.tilewright.lua.Environment;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.interpreter.CallFrame;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/**
 * The state of the running calls. Errors, yields and pauses all leave the JVM's stack in one way: each function returns
 * {@link Signal#UNWIND}, having added itself to the error's traceback or to the captured frames.
 */
public final class CallStack {
    static final int MOST_LEVELS = 200;

    /** How many more Lua frames fit on the JVM's stack. */
    public int room = JvmStack.FRAMES;
    /** The number of calls from Java and of resumes that are under way. */
    public int level;
    /** The level of the running coroutine. A yield at any other would have to leave Java code behind. */
    public int yieldLevel;

    public @Nullable Coroutine coroutine;
    /** Whose code is running, as far as {@link #boundaries} need to know. Null where all code is one owner's. */
    public @Nullable Environment environment;

    public @Nullable ErrorBoundaries boundaries;

    /** Whether a {@code pcall} or the like waits for an error, which then passes any boundary. */
    public boolean catching;

    /** The error that the stack is unwinding for. */
    public @Nullable LuaException error;

    @Nullable
    Safepoint pause;

    /** The {@link #room} that the innermost {@code pcall} left. It stays so until a Lua function begins. */
    int roomInProtectedCall = Integer.MIN_VALUE;
    /** How many calls of {@code pcall} led straight to that one. */
    int protectedCallsInARow;

    private final Machine machine;
    private @Nullable Coroutine main;
    private boolean yielding;
    private @Nullable LuaValue yieldedRef;
    private double yieldedNumber;
    /** The frames captured so far, outermost first. */
    private @Nullable Continuation captured;

    CallStack(Machine machine) {
        this.machine = machine;
    }

    /** Begins a Lua function if that needs no further thought. */
    public boolean enter(Meter meter, int steps) {
        if (room > 0 && meter.spend(steps)) {
            room--;
            return true;
        }
        return false;
    }

    /** As {@link #enter}, for code that calls nothing, and so need not be seen to take room. */
    public boolean enterLeaf(Meter meter, int steps) {
        return room > 0 && meter.spend(steps);
    }

    public void leave() {
        room++;
    }

    /** Ends a function whose tail call has had this outcome. */
    public @Nullable LuaValue leaveAfterTailCall(@Nullable LuaValue outcome) {
        room++;
        if (outcome == Signal.UNWIND) {
            if (error != null) {
                error.frames().addTailCall();
            } else if (captured instanceof CallFrame frame) {
                frame.tailCalled = true;
            }
        }
        return outcome;
    }

    public void descend() {
        if (level >= MOST_LEVELS) {
            throw tooDeep();
        }
        level++;
    }

    static LuaException tooDeep() {
        return new LuaException("stack overflow (too many nested calls through the engine or coroutines)");
    }

    /** The running coroutine, or the one that stands for the main program. */
    public Coroutine running() {
        if (coroutine != null) {
            return coroutine;
        }
        if (main == null) {
            main = Coroutine.main(machine);
        }
        return main;
    }

    public boolean isYielding() {
        return yielding;
    }

    public LuaValue raise(LuaException raised) {
        reset();
        error = raised;
        return Signal.UNWIND;
    }

    public LuaException takeError() {
        LuaException taken = requireNonNull(error);
        error = null;
        return taken;
    }

    /** Begins a yield of the values that are spread. */
    public LuaValue suspend(@Nullable LuaValue spread, double number) {
        if (level != yieldLevel || coroutine == null) {
            throw new LuaException(
                    Strings.of(
                            coroutine == null
                                    ? "attempt to yield from outside a coroutine"
                                    : "attempt to yield across a C-call boundary"),
                    0);
        }
        yielding = true;
        yieldedRef = spread;
        yieldedNumber = number;
        return Signal.UNWIND;
    }

    public @Nullable LuaValue takeYielded() {
        LuaValue ref = yieldedRef;
        yielding = false;
        yieldedRef = null;
        return machine.give(ref, yieldedNumber);
    }

    public LuaValue pause(Safepoint request) {
        pause = request;
        return Signal.UNWIND;
    }

    /** Keeps a frame that is being left for a yield or a pause. */
    public LuaValue capture(Continuation frame) {
        frame.caller = captured;
        captured = frame;
        return Signal.UNWIND;
    }

    void moveCapturedTo(HeapStack stack) {
        for (Continuation frame = captured, next; frame != null; frame = next) {
            next = frame.caller;
            stack.push(frame);
        }
        captured = null;
    }

    void reset() {
        error = null;
        pause = null;
        yielding = false;
        captured = null;
    }
}
