package dev.tilewright.script.bind;

import dev.tilewright.lua.Environment;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.vm.CallStack;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.script.budget.Account;
import dev.tilewright.script.budget.Budgets;
import dev.tilewright.world.internal.sim.LimitException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Every call from the engine into a script. It hands out the budget, and throws errors as {@link ProblemException}. */
public final class ScriptRunner {
    public static final String FROZEN = "draw cannot change the game; do this in update";

    @Nullable
    LuaTask task;

    /** Whether the running call has called another owner's function that failed, and so has not had its results. */
    boolean excused;

    private final Lua lua;
    private final CallStack calls;
    private final OwnerBoundaries boundaries;
    private final LuaErrors faults;
    private final Budgets budgets;

    /** The function that {@link #reaches} waits for, until it is called. */
    private @Nullable LuaValue awaited;

    ScriptRunner(Lua lua, LuaErrors faults) {
        this.lua = lua;
        this.faults = faults;
        budgets = new Budgets(lua);
        calls = lua.calls();
        boundaries = new OwnerBoundaries(lua, this);
        calls.boundaries = boundaries;
    }

    public Budgets budgets() {
        return budgets;
    }

    public LuaErrors faults() {
        return faults;
    }

    /** Calls a function for its first result. */
    public LuaValue call(LuaValue function, Varargs arguments) {
        return invoke(function, arguments).arg1();
    }

    public Varargs invoke(LuaValue function, Varargs arguments) {
        return enter(
                budgets.accountFor(function), null, function, arguments.arg1(), () -> lua.invoke(function, arguments));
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

    /** Reads a field for which a script's own {@code __index} may run. */
    public LuaValue index(Account account, Table self, LuaString name) {
        return enter(account, null, LuaValue.NIL, self, () -> self.get(name)).arg1();
    }

    /** The way of {@code update}, which allocates nothing. No script is running when it is called. */
    public void update(Account account, LuaValue function, Table self, double dt) {
        long granted = open(account);
        long allocated = lua.allocated();
        try {
            lua.run(function, self, dt);
        } catch (LuaException e) {
            fail(account, e, function, self);
        } finally {
            close(account, granted, allocated);
        }
    }

    /** The way of {@code touch} and {@code leave}, which allocates nothing where the engine itself calls. */
    public void tell(Account account, LuaValue function, Table self, LuaValue other) {
        if (lua.isRunning()) {
            invoke(function, LuaValue.varargsOf(self, other));
            return;
        }
        long granted = open(account);
        long allocated = lua.allocated();
        try {
            lua.call(function, self, other);
        } catch (LuaException e) {
            fail(account, e, function, self);
        } finally {
            close(account, granted, allocated);
        }
    }

    /** Does some work, and returns whether it has called a function of another owner than its own. */
    public boolean reaches(LuaValue function, Runnable work) {
        LuaValue outer = awaited;
        awaited = function;
        try {
            work.run();
            return awaited == null;
        } finally {
            awaited = outer;
        }
    }

    /** Notes a call of another owner's function. */
    public void notice(LuaValue function) {
        if (function == awaited) {
            awaited = null;
        }
    }

    void resume(LuaTask resumed, Varargs arguments) {
        enter(
                budgets.accountFor(resumed.function),
                resumed,
                resumed.function,
                resumed.self,
                () -> resumed.coroutine.resume(arguments));
    }

    private Varargs enter(
            Account account, @Nullable LuaTask resumed, LuaValue code, LuaValue self, Supplier<Varargs> work) {
        LuaTask interrupted = task;
        Environment environment = calls.environment;
        boolean catching = calls.catching;
        boolean causeExcused = excused;
        int depth = boundaries.depth;
        ScriptCall call = new ScriptCall(lua, budgets, account);
        task = resumed;
        calls.environment = account.environment();
        calls.catching = false;
        excused = false;
        boolean failed = false;
        try {
            return work.get();
        } catch (LuaException e) {
            failed = true;
            fail(account, e, code, self);
            return LuaValue.NONE;
        } finally {
            task = interrupted;
            calls.environment = environment;
            calls.catching = catching;
            excused = causeExcused;
            boundaries.depth = depth;
            call.end(failed);
            if (!call.nested) {
                afterOutermost();
            }
        }
    }

    /** Begins an outermost call, and returns the steps that it may take. */
    private long open(Account account) {
        lua.setBudget(account.budget());
        budgets.running = account;
        if (budgets.isModded()) {
            calls.environment = account.environment();
            boundaries.depth = 0;
            excused = false;
        }
        return account.budget();
    }

    private void close(Account account, long granted, long allocatedBefore) {
        budgets.running = null;
        account.pay(granted - lua.remainingWork());
        account.addAllocated(lua.allocated() - allocatedBefore);
        afterOutermost();
    }

    private void afterOutermost() {
        lua.setBudget(budgets.limits().work());
        budgets.auditIfDue();
    }

    private void fail(Account account, LuaException error, LuaValue code, LuaValue self) {
        // A file that has not run to its end cannot be used, whoever is to blame.
        if (!excuses(error) || (code instanceof Closure closure && closure.prototype().linedefined == 0)) {
            throw failure(account, error, code, self);
        }
    }

    /** Whether an error may only follow from another owner's, so that it ends the running call and no more. */
    boolean excuses(LuaException error) {
        return excused && error.isCatchable();
    }

    ProblemException failure(Account account, LuaException error, LuaValue code, LuaValue self) {
        ProblemException plain = faults.of(error, code, self);
        if (error.getCause() instanceof ProblemException) {
            return plain;
        }
        ProblemException worded = new ProblemException(
                plain.problem().code().equals(LimitException.CODE)
                        ? account.verdict(error.kind(), code, plain.problem())
                        : account.signed(plain.problem()));
        worded.addSuppressed(error);
        return worded;
    }
}
