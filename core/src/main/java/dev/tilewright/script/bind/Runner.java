package dev.tilewright.script.bind;

import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Table;
import dev.tilewright.problem.ProblemException;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Every call from the engine into a script. It hands out the budget, and throws errors as {@link ProblemException}. */
public final class Runner {
    /** The steps that one callback may take: a few seconds' worth. */
    public static final long DEFAULT_BUDGET = 500_000_000;

    public static final String FROZEN = "draw cannot change the game; do this in update";

    /** A callback that another has caused gets at least this part of a budget, however little its cause has left. */
    private static final int LEAST_SHARE = 100;

    @Nullable
    LuaTask task;

    private final Lua lua;
    private final Faults faults;
    private long budget;
    private int depth;

    Runner(Lua lua, Faults faults) {
        this.lua = lua;
        this.faults = faults;
        setBudget(DEFAULT_BUDGET);
    }

    public void setBudget(long steps) {
        budget = steps;
        lua.setBudget(steps);
    }

    public Faults faults() {
        return faults;
    }

    /** Calls a function for its first result. */
    public LuaValue call(LuaValue function, Varargs arguments) {
        return invoke(function, arguments).arg1();
    }

    public Varargs invoke(LuaValue function, Varargs arguments) {
        return enter(null, function, arguments);
    }

    /** Calls a function that may change nothing but what it makes itself. */
    public LuaValue callFrozen(LuaValue function, Varargs arguments) {
        boolean frozen = lua.isFrozen();
        lua.freeze(FROZEN);
        try {
            return call(function, arguments);
        } finally {
            if (!frozen) {
                lua.thaw();
            }
        }
    }

    /** The way of {@code update}, which allocates nothing. */
    public void update(LuaValue function, Table self, double dt) {
        depth++;
        try {
            lua.run(function, self, dt);
        } catch (LuaException e) {
            throw faults.of(e, function, self);
        } finally {
            depth--;
        }
    }

    /** The way of {@code touch} and {@code leave}, which allocates nothing where the engine itself calls. */
    public void tell(LuaValue function, Table self, LuaValue other) {
        if (depth > 0) {
            invoke(function, LuaValue.varargsOf(self, other));
            return;
        }
        depth++;
        try {
            lua.call(function, self, other);
        } catch (LuaException e) {
            throw faults.of(e, function, self);
        } finally {
            depth--;
        }
    }

    void resume(LuaTask resumed, Varargs arguments) {
        enter(resumed, resumed.function, arguments);
    }

    private Varargs enter(@Nullable LuaTask resumed, LuaValue code, Varargs arguments) {
        LuaTask interrupted = task;
        boolean nested = depth > 0;
        long left = lua.remainingWork();
        long lent = nested ? Math.max(0, budget / LEAST_SHARE - left) : 0;
        if (lent > 0) {
            lua.setRemainingWork(left + lent);
        }
        task = resumed;
        depth++;
        try {
            return resumed != null ? resumed.coroutine.resume(arguments) : lua.invoke(code, arguments);
        } catch (LuaException e) {
            // One that spawns an entity whose init never ends is not to blame, unless it goes on doing so.
            if (nested && e.kind() == LuaException.Kind.WORK && left > budget / 2) {
                lua.setRemainingWork(budget / 2);
            }
            throw faults.of(e, code, resumed != null ? resumed.self : arguments.arg1());
        } finally {
            depth--;
            task = interrupted;
            if (lent > 0) {
                lua.setRemainingWork(lua.remainingWork() - lent);
            }
        }
    }
}
