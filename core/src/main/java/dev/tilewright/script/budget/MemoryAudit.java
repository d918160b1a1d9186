package dev.tilewright.script.budget;

import dev.tilewright.lua.Table;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import dev.tilewright.script.Scripts;
import dev.tilewright.script.budget.RetainedSets.RetainedGroup;
import dev.tilewright.script.type.LuaType;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.LimitException;
import dev.tilewright.world.internal.state.InSnapshots;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/**
 * Weighs what scripts keep, whenever they have allocated enough that it may be too much. If it is, the pile that has
 * grown most is released and the script that filled it is stopped. One that is merely large, such as a level, is spared.
 */
public final class MemoryAudit {
    /** So many entities that have come of one script are a swarm. */
    private static final int SWARM = 1000;

    private static final int BYTES_OF_A_SMALL_ENTITY = 4096;

    /** Stands for all owners together. No id has a slash. */
    private static final String ALL = "/";

    private final Scripts scripts;
    private final Budgets budgets;
    private final Problems problems;

    /** What could not be released, and so must not be held against the next script that happens to run. */
    @InSnapshots
    private final Map<String, Long> tolerated = new HashMap<>();

    @InSnapshots(followed = false)
    private Map<String, Usage> before = Map.of();

    private record Usage(long bytes, int count) {}

    public MemoryAudit(Scripts scripts, Budgets budgets, Problems problems) {
        this.scripts = scripts;
        this.budgets = budgets;
        this.problems = problems;
    }

    void run() {
        long limit = budgets.limits().memory();
        Map<String, Long> kept = weighOwners();
        String over = kept.keySet().stream()
                .filter(id -> kept.getOrDefault(id, 0L) > limitOf(id))
                .findFirst()
                .orElse(null);
        Map<String, Long> now = kept;
        if (over != null) {
            convict(over);
            now = weighOwners();
            tolerated.put(over, now.getOrDefault(over, 0L) + limit / 16);
        }
        before = new HashMap<>();
        if (now.getOrDefault(ALL, 0L) > limit / 8) {
            RetainedSets.take(scripts)
                    .forEach((key, group) -> before.put(
                            key, new Usage(group.bytes(), group.sets().size())));
        }
        long room = now.entrySet().stream()
                .mapToLong(owner -> limitOf(owner.getKey()) - owner.getValue())
                .min()
                .orElse(limit);
        // Halfway, so that there is an earlier weighing to tell growth by.
        budgets.auditAfter(Math.max(limit / 16, room / 2));
    }

    /** Releases the large piles of an owner's entities that have stopped for want of memory, as nothing will use them. */
    void clearUpAfter(String ownerId) {
        for (RetainedGroup group : RetainedSets.take(scripts).values()) {
            if (group.bytes() > budgets.limits().memory() / 16) {
                group.sets().stream()
                        .filter(retained -> retained.ownerId.equals(ownerId) && hasStarved(retained.entity))
                        .forEach(RetainedSet::release);
            }
        }
    }

    /** Reports a problem at the line where a script calls a function. */
    void reportCall(Account account, String function, String message) {
        problems.error(LimitException.CODE, new AllocationBlame(scripts, function).lineIn(account), message);
    }

    private static boolean hasStarved(@Nullable Entity entity) {
        Account account = Budgets.accountOf(entity);
        return entity != null && !EntityState.of(entity).runs() && account != null && account.outOfMemory != null;
    }

    /** The mod that an entity is of or was spawned by, or the empty text for the game. */
    static String ownerOf(Entity entity) {
        Account liable = Budgets.accountOf(entity);
        return liable == null ? "" : liable.ownerId();
    }

    private long limitOf(String id) {
        long limit = budgets.limits().memory();
        return Math.max(tolerated.getOrDefault(id, 0L), id.isEmpty() || id.equals(ALL) ? limit : limit / 2);
    }

    /** The bytes of each mod, then those of all owners together. */
    private Map<String, Long> weighOwners() {
        Map<String, List<LuaValue>> roots = new LinkedHashMap<>();
        roots.put("", new ArrayList<>(List.of(scripts.state())));
        scripts.owners()
                .forEach(owner -> owner.forEachValue(roots.computeIfAbsent(owner.id(), id -> new ArrayList<>())::add));
        scripts.forEachEntity(entity -> {
            Table self = Scripts.stateOf(entity);
            if (self != null) {
                roots.computeIfAbsent(ownerOf(entity), id -> new ArrayList<>()).add(self);
            }
        });
        long[] sizes = scripts.lua().measure(List.copyOf(roots.values()));
        Map<String, Long> kept = new LinkedHashMap<>();
        int next = 0;
        long total = 0;
        for (String id : roots.keySet()) {
            total += sizes[next];
            kept.put(id, sizes[next++]);
        }
        kept.remove("");
        kept.put(ALL, total);
        return kept;
    }

    private void convict(String over) {
        long large = budgets.limits().memory() / 16;
        Map.Entry<String, RetainedGroup> worst = RetainedSets.take(scripts).entrySet().stream()
                .filter(group ->
                        over.equals(ALL) || group.getValue().first().ownerId.equals(over))
                .max(Comparator.<Map.Entry<String, RetainedGroup>, Boolean>comparing(
                                group -> group.getValue().bytes() > large && growth(group) > 0)
                        .thenComparingLong(this::growth))
                .orElse(null);
        if (worst == null) {
            return;
        }
        RetainedGroup group = worst.getValue();
        Entity entity = group.first().entity;
        String excess = (over.equals(ALL) ? "scripts" : "a mod") + " may keep "
                + (budgets.limits().memory() >> (over.equals(ALL) ? 20 : 21)) + " MB (limits.memory)";
        if (entity != null && EntityState.of(entity).maker instanceof Account maker && isSwarm(worst)) {
            evict(maker, excess);
        } else {
            release(group, excess);
        }
    }

    private long growth(Map.Entry<String, RetainedGroup> group) {
        Usage earlier = before.get(group.getKey());
        return group.getValue().bytes() - (earlier == null ? 0 : earlier.bytes);
    }

    /** Whether it has grown because there are more entities, rather than because each keeps more. */
    private boolean isSwarm(Map.Entry<String, RetainedGroup> entry) {
        RetainedGroup group = entry.getValue();
        int count = group.sets().size();
        Usage earlier = before.get(entry.getKey());
        return earlier == null
                ? count >= SWARM && group.bytes() / count < BYTES_OF_A_SMALL_ENTITY
                : count > earlier.count
                        && 2.0 * (count - earlier.count) / count > (double) growth(entry) / group.bytes();
    }

    private void evict(Account maker, String excess) {
        List<Entity> spawned = new ArrayList<>();
        scripts.forEachEntity(entity -> {
            if (EntityState.of(entity).maker == maker && !entity.persistent()) {
                spawned.add(entity);
            }
        });
        // The latest first, which is the quick way through entities of one name.
        for (int i = spawned.size() - 1; i >= 0; i--) {
            spawned.get(i).remove();
        }
        // If they lay in one heap, that was part of the same fault.
        problems.renew(problem -> problem.code().equals("too-many-touches"), () -> {});
        maker.barred = report(
                maker,
                new AllocationBlame(scripts, "spawn"),
                "this script's spawning does not end, and " + excess + "; its " + spawned.size()
                        + " entities are removed, and it may spawn no more");
    }

    private void release(RetainedGroup group, String excess) {
        RetainedSet heaviest = group.sets().stream()
                .max(Comparator.comparingLong(retained -> retained.bytes))
                .orElseThrow();
        String field = heaviest.fieldOfText();
        String path = field == null ? heaviest.path : (heaviest.path + "." + field).replaceFirst("^_G\\.", "");
        AllocationBlame blame = new AllocationBlame(scripts, Objects.requireNonNullElse(field, heaviest.name));
        Account guilty = blame.whoFilled(group, budgets.accounts());
        boolean ownFault = guilty != null && guilty == Budgets.accountOf(heaviest.entity);
        List<Entity> culprits = new ArrayList<>();
        for (RetainedSet retained : group.sets()) {
            if (retained.bytes >= group.bytes() / group.sets().size() / 4) {
                retained.release();
                if (ownFault && retained.entity != null) {
                    culprits.add(retained.entity);
                }
            }
        }
        if (guilty == null) {
            return;
        }
        if (!ownFault) {
            scripts.forEachEntity(entity -> {
                if (Budgets.accountOf(entity) == guilty) {
                    culprits.add(entity);
                }
            });
        }
        for (Entity entity : culprits) {
            if (!(EntityState.of(entity).definition instanceof LuaType type && type.fallBackFrom(guilty))) {
                EntityState.of(entity).retire();
            }
        }
        var unused = report(
                guilty,
                blame,
                Wording.quote(path) + " has grown to " + (group.bytes() >> 20) + " MB, and " + excess
                        + "; it is emptied, and the entities that filled it are stopped");
    }

    private Problem report(Account guilty, AllocationBlame blame, String message) {
        Problem known = guilty.outOfMemory;
        Problem problem = known != null
                ? known
                : guilty.signed(Problem.error(LimitException.CODE, blame.lineIn(guilty), message));
        if (known == null) {
            problems.reportRecurring(problem);
        }
        guilty.outOfMemory = problem;
        return problem;
    }
}
