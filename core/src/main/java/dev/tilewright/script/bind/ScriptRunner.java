package dev.tilewright.script.bind;

import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Table;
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

    /** What it costs to cause a callback, so that a loop of them ends in good time however little each does. */
    private static final int STEPS_OF_A_CALLBACK = 50;

    /** To cause one that fails costs this part of a budget. */
    private static final int PART_FOR_A_FAILURE = 10_000;

    @Nullable
    LuaTask task;

    private final Lua lua;
    private final LuaErrors faults;
    private final Budgets budgets;

    ScriptRunner(Lua lua, LuaErrors faults) {
        this.lua = lua;
        this.faults = faults;
        budgets = new Budgets(lua);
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
            throw failure(account, e, function, self);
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
            throw failure(account, e, function, self);
        } finally {
            close(account, granted, allocated);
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

    /**
     * A callback that another has caused has a budget of its own. Its cause pays for it, unless it fails or is a later
     * owner's: one that spawns an entity whose init never ends is not to blame, nor is the game for a mod that listens.
     */
    private Varargs enter(
            Account account, @Nullable LuaTask resumed, LuaValue code, LuaValue self, Supplier<Varargs> call) {
        LuaTask interrupted = task;
        Account cause = budgets.running;
        boolean nested = lua.isRunning();
        long left = lua.remainingWork();
        long granted = account.budget();
        long allocated = lua.allocated();
        lua.setBudget(granted);
        lua.setRemainingWork(granted);
        task = resumed;
        budgets.running = account;
        boolean failed = false;
        try {
            return call.get();
        } catch (LuaException e) {
            failed = true;
            throw failure(account, e, code, self);
        } finally {
            task = interrupted;
            budgets.running = cause;
            long spent = granted - lua.remainingWork();
            boolean paysItself = cause == null || failed || account.isLaterThan(cause);
            if (paysItself) {
                account.pay(spent);
            }
            account.addAllocated(lua.allocated() - allocated);
            if (cause != null) {
                cause.addAllocated(allocated - lua.allocated());
            }
            if (nested) {
                long passedOn = failed ? budgets.allowance().work() / PART_FOR_A_FAILURE : paysItself ? 0 : spent;
                lua.setRemainingWork(left - STEPS_OF_A_CALLBACK - passedOn);
            } else {
                afterOutermost();
            }
        }
    }

    /** Begins an outermost call, and returns the steps that it may take. */
    private long open(Account account) {
        lua.setBudget(account.budget());
        budgets.running = account;
        return account.budget();
    }

    private void close(Account account, long granted, long allocatedBefore) {
        budgets.running = null;
        account.pay(granted - lua.remainingWork());
        account.addAllocated(lua.allocated() - allocatedBefore);
        afterOutermost();
    }

    private void afterOutermost() {
        lua.setBudget(budgets.allowance().work());
        budgets.auditIfDue();
    }

    private ProblemException failure(Account account, LuaException error, LuaValue code, LuaValue self) {
        ProblemException plain = faults.of(error, code, self);
        if (!plain.problem().code().equals(LimitException.CODE) || error.getCause() instanceof ProblemException) {
            return plain;
        }
        ProblemException merged =
                new ProblemException(account.verdict(error.kind(), code, account.signed(plain.problem())));
        merged.addSuppressed(error);
        return merged;
    }
}
