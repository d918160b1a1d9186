package dev.tilewright.script.bind;

import dev.tilewright.lua.Lua;
import dev.tilewright.script.budget.Account;
import dev.tilewright.script.budget.Budgets;
import org.jspecify.annotations.Nullable;

/**
 * A call that may be within another, and has a budget of its own. Its cause pays for it, unless it fails or is a later
 * owner's: one that spawns an entity whose init never ends is not to blame, nor is the game for a mod that listens.
 */
final class ScriptCall {
    /** What it costs to cause a call, so that a loop of them ends in good time however little each does. */
    private static final int STEPS = 50;

    /** One that fails costs this part of a budget. */
    private static final int PART_FOR_A_FAILURE = 10_000;

    final Account account;
    final boolean nested;

    private final Lua lua;
    private final Budgets budgets;
    private final @Nullable Account cause;
    private final long left;
    private final long granted;
    private final long allocated;

    /** Begins it. */
    ScriptCall(Lua lua, Budgets budgets, Account account) {
        this.lua = lua;
        this.budgets = budgets;
        this.account = account;
        nested = lua.isRunning();
        cause = budgets.running;
        left = lua.remainingWork();
        granted = account.budget();
        allocated = lua.allocated();
        lua.setBudget(granted);
        lua.setRemainingWork(granted);
        budgets.running = account;
    }

    void end(boolean failed) {
        budgets.running = cause;
        long spent = granted - lua.remainingWork();
        long penalty = failed && nested ? budgets.limits().work() / PART_FOR_A_FAILURE : 0;
        long own = cause == null || account.isLaterThan(cause) ? spent + penalty : failed ? spent : 0;
        if (own > 0 || cause == null) {
            account.pay(own);
        }
        account.addAllocated(lua.allocated() - allocated);
        if (cause != null) {
            cause.addAllocated(allocated - lua.allocated());
        }
        if (nested) {
            lua.setRemainingWork(left - STEPS - (spent + penalty - own));
        }
    }
}
