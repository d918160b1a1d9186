package dev.tilewright.lua;

import dev.tilewright.lua.vm.CallStack;
import dev.tilewright.lua.vm.Calls;
import dev.tilewright.lua.vm.Continuation;
import dev.tilewright.lua.vm.HeapStack;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.lua.vm.Signal;
import dev.tilewright.lua.vm.Traceback;
import dev.tilewright.lua.vm.Values;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** A coroutine. It needs no thread: while it waits, its frames are objects on the heap. */
public final class Coroutine extends LuaValue {
    private static final int BYTES = 160;

    /** As {@code coroutine.status} names them. */
    public enum Status {
        SUSPENDED,
        RUNNING,
        NORMAL,
        DEAD;

        @SuppressWarnings("ImmutableEnumChecker") // The bytes of a string never change.
        public final LuaString text = Strings.of(name().toLowerCase(Locale.ROOT));
    }

    public final HeapStack stack;
    public int stamp;
    public int identity;

    /** Its place in the last {@code Numbering} that has met it. */
    public int ordinal;

    private final Machine machine;
    private Status status = Status.SUSPENDED;
    /** Where an error ended it. */
    private @Nullable Traceback lastFrames;

    Coroutine(Machine machine, LuaValue function) {
        this.machine = machine;
        machine.meter.allocate(BYTES);
        stamp = machine.stamp;
        stack = new HeapStack(machine, true);
        stack.push(new FirstResume(machine, function));
    }

    /** What {@code coroutine.running} gives outside all coroutines. */
    public static Coroutine main(Machine machine) {
        Coroutine main = new Coroutine(machine, NIL);
        main.status = Status.RUNNING;
        return main;
    }

    public Status status() {
        return status == Status.RUNNING && machine.calls.running() != this ? Status.NORMAL : status;
    }

    public boolean isDead() {
        return status == Status.DEAD;
    }

    /** Makes it wait in copies of these frames, the outermost first. With none it is dead. It must not be running. */
    public void restore(List<Continuation> frames) {
        stack.restore(frames);
        status = frames.isEmpty() ? Status.DEAD : Status.SUSPENDED;
        lastFrames = frames.isEmpty() ? lastFrames : null;
    }

    /** Adds the frames in which it waits, or in which an error ended it. */
    public void addTo(Traceback traceback) {
        stack.forEachFrame(frame -> frame.addTo(traceback));
        if (lastFrames != null) {
            traceback.addAll(lastFrames);
        }
    }

    /** Runs it from Java until it yields or ends, and returns what it gave. An error in it is thrown. */
    public Varargs resume(Varargs arguments) {
        Values values = Values.of(arguments);
        return machine.all(machine.boundary.run(() -> enter(values, 0)));
    }

    /** Resumes it from inside the machine, with one value or several. */
    public @Nullable LuaValue enter(@Nullable LuaValue ref, double number) {
        if (status != Status.SUSPENDED) {
            String state = status == Status.DEAD ? "dead" : "non-suspended";
            return machine.calls.raise(new LuaException(Strings.of("cannot resume " + state + " coroutine"), 0));
        }
        machine.checkWritable(stamp);
        stack.reenterForeignCalls();
        machine.number = number;
        return proceed(ref);
    }

    private @Nullable LuaValue proceed(@Nullable LuaValue input) {
        CallStack calls = machine.calls;
        Coroutine resumer = calls.coroutine;
        int resumerLevel = calls.yieldLevel;
        int room = calls.room;
        calls.descend();
        calls.coroutine = this;
        calls.yieldLevel = calls.level;
        status = Status.RUNNING;
        LuaValue outcome;
        try {
            outcome = stack.run(input);
        } finally {
            status = Status.DEAD;
            calls.level--;
            calls.room = room;
            calls.yieldLevel = resumerLevel;
            calls.coroutine = resumer;
        }
        if (outcome != Signal.UNWIND) {
            return outcome;
        }
        if (calls.isYielding()) {
            status = Status.SUSPENDED;
            stack.leaveForeignCalls();
            return calls.takeYielded();
        }
        if (calls.error != null) {
            calls.error.reachJava();
            lastFrames = new Traceback();
            lastFrames.addAll(calls.error.frames());
        } else {
            status = Status.RUNNING;
            calls.capture(new Resumption(this));
        }
        return outcome;
    }

    @Override
    public int type() {
        return TTHREAD;
    }

    @Override
    public String typename() {
        return "thread";
    }

    @Override
    public boolean isthread() {
        return true;
    }

    /** The frame of a coroutine that has not begun. */
    public static final class FirstResume extends Continuation {
        public static final String KIND = "start";

        private final Machine machine;
        private final LuaValue function;

        public FirstResume(Machine machine, LuaValue function) {
            this.machine = machine;
            this.function = function;
        }

        @Override
        public @Nullable LuaValue resume(@Nullable LuaValue arguments) {
            return Calls.callWith(machine, function, arguments, machine.number);
        }

        @Override
        public void forEachReference(Consumer<LuaValue> visitor) {
            visitor.accept(function);
        }

        @Override
        public String kind() {
            return KIND;
        }

        @Override
        public List<LuaValue> values() {
            return List.of(function);
        }
    }

    /** Stands on the resumer's stack for a coroutine that a pause has interrupted. */
    private static final class Resumption extends Continuation {
        private final Coroutine coroutine;

        Resumption(Coroutine coroutine) {
            this.coroutine = coroutine;
        }

        @Override
        public @Nullable LuaValue resume(@Nullable LuaValue outcome) {
            return coroutine.proceed(outcome);
        }

        @Override
        public void forEachReference(Consumer<LuaValue> visitor) {
            visitor.accept(coroutine);
        }

        @Override
        public @Nullable String kind() {
            return null;
        }
    }
}
