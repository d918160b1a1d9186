package dev.tilewright.world.internal.time;

import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.time.Activity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The listeners of some entities by event, so that an event costs its own listeners alone. It is only an index of what
 * their schedulers hold: nobody need tell it of one that has ended, and it can be made anew at any time.
 */
public final class EventListeners {
    private static final int STEPS_OF_A_LISTENER = 20;
    private static final int LEAST_BETWEEN_SWEEPS = 64;
    private static final Comparator<Map.Entry<EventSubscription, EntityState>> SPAWN_ORDER =
            Comparator.comparingLong(listener -> listener.getValue().sequence);

    private final Simulation simulation;
    private final Predicate<EntityState> belongs;
    private final Map<String, Map<EventSubscription, EntityState>> byEvent = new HashMap<>();
    private int untilSweep = LEAST_BETWEEN_SWEEPS;

    /** An index that forgets the entities which no longer pass the test, such as being on its map. */
    public EventListeners(Simulation simulation, Predicate<EntityState> belongs) {
        this.simulation = simulation;
        this.belongs = belongs;
    }

    /** Gives each event that an entity listens for. */
    public static void forEachEvent(EntityState entity, Consumer<String> visitor) {
        for (Activity activity : entity.scheduler == null ? List.<Activity>of() : entity.scheduler.all()) {
            if (activity instanceof EventSubscription listener && !listener.done()) {
                visitor.accept(listener.event);
            }
        }
    }

    /** Takes in all that an entity listens for. */
    public void addAll(EntityState entity) {
        if (entity.scheduler != null) {
            entity.scheduler.all().forEach(activity -> add(entity, activity));
        }
    }

    /** Takes in an activity of an entity, if it is a listener. */
    public void add(EntityState entity, Activity activity) {
        if (activity instanceof EventSubscription listener && !listener.done()) {
            if (--untilSweep < 0) {
                sweep();
            }
            Map<EventSubscription, EntityState> listeners =
                    byEvent.computeIfAbsent(listener.event, event -> new LinkedHashMap<>(2));
            // One that it knew already goes last too, which keeps an entity's own in their order.
            listeners.remove(listener);
            listeners.put(listener, entity);
        }
    }

    public void clear() {
        byEvent.clear();
    }

    /** Tells those that listen for the event now, in the order their entities were spawned. */
    public void emit(String event, List<@Nullable Object> values) {
        Map<EventSubscription, EntityState> listeners = byEvent.get(event);
        if (listeners == null) {
            return;
        }
        dropEnded(listeners);
        simulation.costs.work((long) STEPS_OF_A_LISTENER * listeners.size());
        List<Map.Entry<EventSubscription, EntityState>> due = new ArrayList<>(listeners.size());
        listeners.forEach((listener, entity) -> due.add(Map.entry(listener, entity)));
        due.sort(SPAWN_ORDER);
        for (Map.Entry<EventSubscription, EntityState> next : due) {
            if (!next.getKey().done()) {
                simulation.guard.run(next.getValue(), () -> next.getKey().hear(next.getValue().api, values));
            }
        }
    }

    private void dropEnded(Map<EventSubscription, EntityState> listeners) {
        listeners.entrySet().removeIf(one -> one.getKey().done() || !belongs.test(one.getValue()));
    }

    /** Frees the listeners of events that never come. As many are added between two sweeps as the first has left. */
    private void sweep() {
        byEvent.values().forEach(this::dropEnded);
        byEvent.values().removeIf(Map::isEmpty);
        untilSweep = LEAST_BETWEEN_SWEEPS
                + byEvent.values().stream().mapToInt(Map::size).sum();
    }
}
