package dev.tilewright.world.internal.sim;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;

/** Adds up the time that each type of entity takes. What one entity causes another to do counts for the other. */
public final class TypeProfiler {
    private final LongSupplier clock;
    private final Map<String, TypeTotal> accounts = new HashMap<>();
    private final Deque<TypeTotal> running = new ArrayDeque<>();
    private long since;

    /**
     * A type's nanoseconds.
     *
     * @param ticking in updates, timers, tasks, motion and the other callbacks of a tick
     * @param drawing in {@code draw} and {@code hud}
     */
    public record Share(String type, long ticking, long drawing) {}

    private static final class TypeTotal {
        long ticking;
        long drawing;
        boolean draws;
    }

    /** The clock counts nanoseconds. */
    public TypeProfiler(LongSupplier clock) {
        this.clock = clock;
    }

    /** The time since the last call, the slowest type first. */
    public List<Share> take() {
        List<Share> shares = accounts.entrySet().stream()
                .map(entry -> new Share(entry.getKey(), entry.getValue().ticking, entry.getValue().drawing))
                .sorted(Comparator.comparingLong((Share share) -> -share.ticking - share.drawing)
                        .thenComparing(Share::type))
                .toList();
        accounts.clear();
        return shares;
    }

    void enter(EntityState entity) {
        charge();
        TypeTotal account = accounts.computeIfAbsent(entity.type, type -> new TypeTotal());
        account.draws = entity.simulation.isDrawing();
        running.push(account);
    }

    void leave() {
        charge();
        running.pop();
    }

    private void charge() {
        long now = clock.getAsLong();
        TypeTotal account = running.peek();
        if (account != null && account.draws) {
            account.drawing += now - since;
        } else if (account != null) {
            account.ticking += now - since;
        }
        since = now;
    }
}
