package dev.tilewright.script.bind;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.Coroutine;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.world.time.Activity;
import dev.tilewright.world.time.Task;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** A Lua function as a task: a coroutine that {@code wait} suspends. */
public final class LuaTask implements Task, LuaBacked {
    final Coroutine coroutine;
    final LuaValue function;
    final LuaValue self;

    private final Bridge bridge;
    private @Nullable Varargs firstArguments;
    private @Nullable Wait current;
    private boolean waits;

    public LuaTask(Bridge bridge, LuaValue function, Varargs arguments) {
        this.bridge = bridge;
        coroutine = bridge.lua().newCoroutine(function);
        this.function = function;
        self = arguments.arg1();
        firstArguments = arguments;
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

    @Override
    public LuaValue value() {
        return coroutine;
    }

    @Override
    public void resume(Wait wait) {
        Varargs arguments = firstArguments != null ? firstArguments : bridge.toLua(wait.outcome());
        firstArguments = null;
        current = wait;
        waits = false;
        bridge.runner().resume(this, arguments);
        if (!waits && !coroutine.isDead()) {
            // A bare coroutine.yield, as libraries have it, waits for the next tick.
            wait.seconds(0);
        }
    }
}
