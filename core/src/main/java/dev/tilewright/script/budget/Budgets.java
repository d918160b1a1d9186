package dev.tilewright.script.budget;

import dev.tilewright.lua.Environment;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.script.type.LuaType;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.CallGuard;
import dev.tilewright.world.internal.sim.CostMeter;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.LimitException;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.state.InSnapshots;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** The accounts of one game's scripts, to which the world adds what it does for them. */
public final class Budgets implements CostMeter {
    private static final int STEPS_OF_A_SPAWN = 400;

    /** The account of the innermost call into a script, or null between calls. */
    public @Nullable Account running;

    private final Lua lua;
    private final Map<Environment, String> ownerIds = new IdentityHashMap<>();
    private final Map<String, Environment> environments = new HashMap<>();
    private final Map<String, OwnerBudgets> byOwner = new HashMap<>();

    @InSnapshots
    private final List<OwnerBudgets> all = new ArrayList<>();

    private BudgetLimits limits = BudgetLimits.DEFAULT;
    private @Nullable CallGuard guard;

    @InSnapshots
    private @Nullable MemoryAudit audit;

    @InSnapshots
    private long auditAt;

    private boolean modded;

    /** Frames are not part of the simulation, so what is drawn must not count against it. */
    private record OwnerBudgets(WorkBudget playing, WorkBudget drawing) {}

    public Budgets(Lua lua) {
        this.lua = lua;
        allow(limits);
    }

    public BudgetLimits limits() {
        return limits;
    }

    public void allow(BudgetLimits allowed) {
        limits = allowed;
        lua.setBudget(allowed.work());
        lua.setMemoryLimit(allowed.memory());
        auditAfter(allowed.memory() / 4);
        for (OwnerBudgets workBudgets : all) {
            workBudgets.playing.allow(allowed);
            workBudgets.drawing.allow(allowed);
        }
    }

    /** The steps that all scripts have taken so far, in ticks and in frames. */
    public long spent() {
        return all.stream()
                .mapToLong(workBudgets -> workBudgets.playing.spent + workBudgets.drawing.spent)
                .sum();
    }

    /** Notes whose the code in a sandbox is. */
    public void enrol(String ownerId, Environment environment) {
        ownerIds.put(environment, ownerId);
        environments.put(ownerId, environment);
        rankLast(ownerId);
    }

    /** Makes an owner the one that loads last so far. */
    public void rankLast(String ownerId) {
        int rank = ownerId.isEmpty()
                ? 0
                : 1 + all.stream().mapToInt(one -> one.playing.rank).max().orElse(0);
        OwnerBudgets workBudgets = new OwnerBudgets(
                new WorkBudget(ownerId, rank, false, limits), new WorkBudget(ownerId, rank, true, limits));
        OwnerBudgets earlier = byOwner.put(ownerId, workBudgets);
        all.removeIf(listed -> listed == earlier);
        all.add(workBudgets);
        modded = all.size() > 1;
        environments.forEach((id, environment) -> {
            OwnerBudgets of = Objects.requireNonNull(byOwner.get(id));
            if (modded) {
                of.playing.environment = environment;
                of.drawing.environment = environment;
            }
        });
    }

    /** From now on, calls count against the entity that the guard is running, and memory is audited when it is due. */
    public void join(CallGuard guard, MemoryAudit audit) {
        this.guard = guard;
        this.audit = audit;
    }

    public Account account(String ownerId, String file) {
        return workBudgetsOf(ownerId).playing.account(file);
    }

    /** Whether there is more than one owner. */
    public boolean isModded() {
        return modded;
    }

    /** Null until there is a world. */
    public @Nullable CallGuard guard() {
        return guard;
    }

    public boolean isOfGame(Closure function) {
        return ownerOf(function).isEmpty();
    }

    /** Whether the owner of a function loads after that of an account. */
    public boolean loadsAfter(Closure function, Account account) {
        return workBudgetsOf(ownerOf(function)).playing.rank > account.workBudget.rank;
    }

    /** The account for a call: that of the entity which is being run, or else that of the function's own file. */
    public Account accountFor(LuaValue code) {
        Entity entity = guard == null ? null : guard.current();
        if (entity != null && accountOf(entity) == null && code instanceof Closure closure && !isOfGame(closure)) {
            // A Java entity is the game's, so that a mod's function is behind a boundary for it too.
            return inThisMode(account("", "scripts/java"));
        }
        return accountFor(entity, code);
    }

    /** The account of an entity, or else that of the function's own file. */
    public Account accountFor(@Nullable Entity entity, LuaValue code) {
        Account account = accountOf(entity);
        if (account == null) {
            account = code instanceof Closure closure
                    ? account(ownerOf(closure), Strings.text(closure.prototype().source))
                    : running != null ? running : account("", "scripts");
        }
        return inThisMode(account);
    }

    /** What has the saved fields of an owner's balance. */
    public Object balanceOf(String ownerId) {
        return workBudgetsOf(ownerId).playing;
    }

    /** The accounts of an owner that are not as new ones. */
    public List<Account> usedAccounts(String ownerId) {
        return workBudgetsOf(ownerId).playing.accounts.stream()
                .filter(account -> !account.isUnused())
                .toList();
    }

    /** The account of a mod's for the entities that it has spawned of another's type, or else one of its own. */
    public Account account(String ownerId, String file, boolean ofSpawns) {
        return workBudgetsOf(ownerId).playing.account(file, ofSpawns);
    }

    /** Gives a file that has been edited a fresh start. */
    public void forgive(String ownerId, String file) {
        workBudgetsOf(ownerId).playing.forgive(file);
        workBudgetsOf(ownerId).drawing.forgive(file);
    }

    /**
     * Whether a line of the running script is to be shown. One call that floods is a runaway, and this throws. Entities
     * that each say a little are only silenced, as a forgotten print should not stop them.
     */
    public boolean mayPrint(int letters) {
        Account account = running;
        if (account == null || account.mayPrint(letters)) {
            return true;
        }
        String flood = "this script prints a flood, more than limits.print allows (" + limits.lines() + " lines)";
        boolean known = account.flooded;
        account.flooded = true;
        if (account.linesInCall > limits.lines() / 2) {
            throw new LuaException(LuaException.ErrorKind.OUTPUT, flood);
        }
        if (!known && audit != null) {
            audit.reportCall(account, "print", flood + "; the rest is left out");
        }
        return false;
    }

    /** To be called after each outermost call. */
    public void auditIfDue() {
        if (lua.allocated() > auditAt && audit != null && !lua.isFrozen()) {
            audit.run();
        }
    }

    @Override
    public void work(long steps) {
        if (running != null) {
            lua.chargeLater(steps);
        } else if (guard != null) {
            workBetweenCalls(guard, steps);
        }
    }

    @Override
    public void memory(long bytes) {
        lua.allocate(bytes);
    }

    @Override
    public void spawn(Entity entity) {
        if (running != null) {
            if (running.barred != null) {
                throw new ProblemException(running.barred);
            }
            lua.allocate(Footprint.OF_ENTITY);
            lua.charge(STEPS_OF_A_SPAWN);
            EntityState.of(entity).maker = running;
            EntityState.of(entity).spawnedBy = running.ownerId();
        }
    }

    @Override
    public int share(int limit) {
        return running != null && running.workBudget.rank > 0 ? limit - limit / 4 : limit;
    }

    @Override
    public void tick() {
        for (int i = 0; i < all.size(); i++) {
            WorkBudget workBudget = all.get(i).playing;
            workBudget.refill();
            if (workBudget.takeLitter() && audit != null) {
                audit.clearUpAfter(workBudget.ownerId);
            }
        }
    }

    @Override
    public void frame() {
        for (int i = 0; i < all.size(); i++) {
            all.get(i).drawing.refill();
        }
    }

    void auditAfter(long bytes) {
        auditAt = lua.allocated() + bytes;
    }

    List<Account> accounts() {
        return all.stream()
                .flatMap(workBudgets -> workBudgets.playing.accounts.stream())
                .toList();
    }

    /** Who pays for an entity: its type, or the mod that has spawned it if that loads later. Null for the game's Java. */
    public static @Nullable Account accountOf(@Nullable Entity entity) {
        EntityState state = entity == null ? null : EntityState.of(entity);
        if (state == null || state.definition == null) {
            return null;
        }
        Account own = state.definition instanceof LuaType type ? type.account() : null;
        OwnerBudgets mod = !state.spawnedBy.isEmpty() && state.simulation.costs instanceof Budgets budgets
                ? budgets.byOwner.get(state.spawnedBy)
                : null;
        return mod == null || (own != null && own.workBudget.rank >= mod.playing.rank)
                ? own
                : mod.playing.account(own != null ? own.file : state.definition.name(), true);
    }

    private String ownerOf(Closure function) {
        return ownerIds.getOrDefault(function.code.environment, "");
    }

    private Account inThisMode(Account account) {
        return lua.isFrozen()
                ? workBudgetsOf(account.ownerId()).drawing.account(account.file, account.spawned)
                : account;
    }

    /** An entity's chase or velocity goes on with no script running, and is work all the same. */
    private void workBetweenCalls(CallGuard guard, long steps) {
        Entity entity = guard.current();
        Account account = accountOf(entity);
        if (entity == null
                || account == null
                || !EntityState.of(entity).runs()
                || Simulation.of(entity.world()).isDrawing()) {
            return;
        }
        account.pay(steps);
        if (account.overdrawn && steps > account.budget) {
            EntityState state = EntityState.of(entity);
            Problem problem = Problem.error(
                    LimitException.CODE,
                    Objects.requireNonNull(state.definition).owner(),
                    "moving the entities of this type takes more work than limits.workPerTick allows");
            guard.stop(state, new ProblemException(account.signed(problem)));
        }
    }

    private OwnerBudgets workBudgetsOf(String ownerId) {
        if (!byOwner.containsKey(ownerId)) {
            rankLast(ownerId);
        }
        return Objects.requireNonNull(byOwner.get(ownerId));
    }
}
