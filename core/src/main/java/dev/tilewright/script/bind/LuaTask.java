package dev.tilewright.script.bind;

import static java.util.Objects.requireNonNull;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.Coroutine;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.world.internal.state.InSnapshots;
import dev.tilewright.world.time.Activity;
import dev.tilewright.world.time.Task;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** A Lua function as a task: a coroutine that {@code wait} suspends. */
public final class LuaTask implements Task, LuaBacked {
    @InSnapshots
    final Coroutine coroutine;

    @InSnapshots
    final LuaValue function;

    final LuaValue self;

    private final Bridge bridge;

    /** What it is resumed with, in place of the outcome of a wait. */
    @InSnapshots
    private @Nullable Varargs nextArguments;

    @InSnapshots
    private @Nullable Checkpoint checkpoint;

    private @Nullable Wait current;
    private boolean waits;

    /** The label of the wait that it has just begun, if that has one. */
    private @Nullable LuaString label;

    /**
     * The last wait that was given a label, from which it can go on though its code has changed.
     *
     * @param coroutine a copy of the task's own as it was there
     * @param outcome what that wait has ended with, or null while it lasts
     */
    public record Checkpoint(
            LuaString label, Coroutine coroutine, @Nullable Varargs outcome) {}

    public LuaTask(Bridge bridge, LuaValue function, Varargs arguments) {
        this(bridge, bridge.lua().newCoroutine(function), function, arguments.arg1(), arguments);
    }

    /** One from a save. */
    public LuaTask(
            Bridge bridge, Coroutine coroutine, LuaValue function, LuaValue self, @Nullable Varargs nextArguments) {
        this.bridge = bridge;
        this.coroutine = coroutine;
        this.function = function;
        this.self = self;
        this.nextArguments = nextArguments;
    }

    /** The global {@code wait}. */
    public static Varargs await(Bridge bridge, Args args) {
        LuaTask task = bridge.runner().task;
        Coroutine running = bridge.lua().runningCoroutine();
        if (task == null || task.current == null || running != task.coroutine) {
            throw new LuaException(
                    task != null
                            ? "wait cannot be called in a coroutine of your own; call it in the task itself"
                            : "wait can only be called in a task; run this method with self:start(\"method\")");
        }
        if (args.ref(1) instanceof Table table && table.host instanceof Activity activity) {
            task.current.until(activity);
        } else if (args.isNil(1) || args.isNumber(1)) {
            task.current.seconds(args.optNumber(1, 0));
        } else {
            throw new LuaException("bad argument #1 to wait: it must be seconds or an activity, but is "
                    + LuaErrors.describe(args.value(1)));
        }
        task.waits = true;
        task.label = args.ref(2) instanceof LuaString text ? text : null;
        return args.suspend(LuaValue.NONE);
    }

    /** Whether the entity's method of that name has other code than this runs, as after an edit. */
    public boolean isOutdated(String method) {
        try {
            return function instanceof Closure running
                    && self.get(bridge.name(method)) instanceof Closure latest
                    && !Prototypes.same(running.prototype(), latest.prototype());
        } catch (LuaException ownIndexFails) {
            return false;
        }
    }

    public LuaValue function() {
        return function;
    }

    public LuaValue self() {
        return self;
    }

    public @Nullable Varargs nextArguments() {
        return nextArguments;
    }

    public @Nullable Checkpoint checkpoint() {
        return checkpoint;
    }

    public void setCheckpoint(@Nullable Checkpoint checkpoint) {
        this.checkpoint = checkpoint;
    }

    /** Goes back to its checkpoint. Returns whether the wait there is over, as opposed to being the present one. */
    public boolean returnToCheckpoint() {
        Checkpoint last = requireNonNull(checkpoint);
        coroutine.restore(last.coroutine.stack.frames());
        nextArguments = last.outcome;
        return last.outcome != null;
    }

    @Override
    public LuaValue value() {
        return coroutine;
    }

    @Override
    public void resume(Wait wait) {
        Varargs arguments = nextArguments != null ? nextArguments : bridge.toLua(wait.outcome());
        nextArguments = null;
        if (checkpoint != null && checkpoint.outcome == null) {
            checkpoint = new Checkpoint(checkpoint.label, checkpoint.coroutine, arguments);
        }
        label = null;
        current = wait;
        waits = false;
        bridge.runner().resume(this, arguments);
        if (label != null && !coroutine.isDead()) {
            checkpoint = new Checkpoint(label, bridge.lua().newCoroutine(function), null);
            checkpoint.coroutine.restore(coroutine.stack.frames());
        }
        if (!waits && !coroutine.isDead()) {
            // A bare coroutine.yield, as libraries have it, waits for the next tick.
            wait.seconds(0);
        }
    }
}
