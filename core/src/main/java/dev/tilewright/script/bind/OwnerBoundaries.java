package dev.tilewright.script.bind;

import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.ErrorBoundaries;
import dev.tilewright.lua.vm.UpvalueCell;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import dev.tilewright.script.budget.Account;
import dev.tilewright.script.budget.Budgets;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.CallGuard;
import dev.tilewright.world.internal.sim.EntityState;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Prototype;

/**
 * Decides who answers for a call from one owner's code into another's. Where that is the callee, the call runs on its
 * budget, a fault stops its entity, and the caller goes on. Elsewhere the fault may lie in what the caller has passed.
 */
final class OwnerBoundaries implements ErrorBoundaries {
    /** Each has a fresh budget, so owners that call each other without end must come to one that has not. */
    private static final int DEEPEST = 64;

    /** How many calls are under way for which the callee answers. */
    int depth;

    private final Lua lua;
    private final ScriptRunner runner;
    private final Budgets budgets;

    OwnerBoundaries(Lua lua, ScriptRunner runner) {
        this.lua = lua;
        this.runner = runner;
        budgets = runner.budgets();
    }

    @Override
    public @Nullable Crossing enter(Closure callee, LuaValue first) {
        runner.notice(callee);
        Account caller = budgets.running;
        CallGuard guard = budgets.guard();
        Prototype function = callee.prototype();
        // The body of a file is run by require, which has its own way with errors.
        if (caller == null || guard == null || caller.owns(callee) || function.linedefined == 0 || depth >= DEEPEST) {
            return null;
        }
        Entity entity = ownEntity(first, callee);
        if (!budgets.loadsAfter(callee, caller)) {
            boolean takesNothing = function.numparams == 1 && function.is_vararg == 0;
            if (entity == null || (budgets.isOfGame(callee) && !takesNothing)) {
                return null;
            }
        }
        for (int i = 0; entity == null && i < callee.upvalues.length; i++) {
            UpvalueCell captured = callee.upvalues[i];
            entity = ownEntity(captured.ref, callee);
        }
        return new OwnedCall(guard, callee, first, entity == null ? null : EntityState.of(entity));
    }

    private static @Nullable Entity ownEntity(@Nullable LuaValue value, Closure callee) {
        if (value instanceof Table table && table.host instanceof Entity entity) {
            Account account = Budgets.accountOf(entity);
            return account != null && account.owns(callee) ? entity : null;
        }
        return null;
    }

    private final class OwnedCall implements Crossing {
        private final CallGuard guard;
        private final Closure callee;
        private final LuaValue first;
        private final @Nullable EntityState entity;
        private final ScriptCall call;
        private final boolean callerExcused = runner.excused;

        OwnedCall(CallGuard guard, Closure callee, LuaValue first, @Nullable EntityState entity) {
            this.guard = guard;
            this.callee = callee;
            this.first = first;
            this.entity = entity;
            call = new ScriptCall(lua, budgets, budgets.accountFor(entity == null ? null : entity.api, callee));
            runner.excused = false;
            depth++;
        }

        @Override
        public boolean runs() {
            runner.excused = (entity == null || entity.stopped) && call.account.hasFailed(callee);
            return !runner.excused;
        }

        @Override
        public void leave() {
            depth--;
            runner.excused |= callerExcused;
            call.end(false);
        }

        @Override
        public void fail(LuaException error) {
            depth--;
            call.end(true);
            if (!runner.excuses(error)) {
                blame(runner.failure(call.account, error, callee, first));
            }
            runner.excused = true;
        }

        private void blame(ProblemException fault) {
            call.account.noteFailure(callee);
            if (entity != null) {
                guard.stop(entity, fault);
                return;
            }
            guard.report("the mod " + Wording.quote(call.account.ownerId()), Account.placeOf(callee), fault);
            // What it has put in the place of a method of another's entity would fail for ever.
            if (first instanceof Table self && self.host instanceof Entity && !lua.isFrozen()) {
                Tables.keys(self).stream()
                        .filter(key -> self.rawget(key) == callee)
                        .forEach(key -> self.rawset(key, LuaValue.NIL));
            }
        }
    }
}
