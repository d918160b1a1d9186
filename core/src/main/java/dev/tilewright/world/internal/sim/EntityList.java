package dev.tilewright.world.internal.sim;

import dev.tilewright.world.Entity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some of a map's entities, in the order they were spawned. It is safe to walk by index while entities come and go:
 * newcomers are appended, and those that have gone stay in place, to be skipped, until the map tidies up.
 */
public final class EntityList {
    static final Comparator<EntityState> SPAWN_ORDER = Comparator.comparingLong(entity -> entity.sequence);

    private final EntityGroup group;
    private EntityState[] entities = new EntityState[8];
    private int size;
    private boolean sorted = true;
    private long departuresWhenTidied;
    private long generation;

    EntityList(EntityGroup group) {
        this.group = group;
        departuresWhenTidied = group.departures();
    }

    public int size() {
        return size;
    }

    /** A number that changes whenever an entity may have got another index. */
    public long generation() {
        return generation;
    }

    /** The entity at an index. It may have been removed. */
    public EntityState get(int index) {
        return entities[index];
    }

    /** Those that are still there as games see them, in a list of the caller's own. */
    public List<Entity> present() {
        List<EntityState> states = states();
        List<Entity> present = new ArrayList<>(states.size());
        for (int i = 0; i < states.size(); i++) {
            present.add(states.get(i).api);
        }
        return present;
    }

    /** Those that are still there, in a list of the caller's own. */
    public List<EntityState> states() {
        group.costs().work(size);
        List<EntityState> present = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            if (!entities[i].removed) {
                present.add(entities[i]);
            }
        }
        if (!sorted) {
            present.sort(SPAWN_ORDER);
        }
        return present;
    }

    /** The earliest of those that are still there. */
    public @Nullable Entity first() {
        EntityState first = null;
        int i = 0;
        for (; i < size && (first == null || !sorted); i++) {
            if (!entities[i].removed && (first == null || entities[i].sequence < first.sequence)) {
                first = entities[i];
            }
        }
        group.costs().work(i);
        return first == null ? null : first.api;
    }

    void add(EntityState entity) {
        if (size == entities.length) {
            entities = Arrays.copyOf(entities, size * 2);
        }
        sorted &= size == 0 || entities[size - 1].sequence < entity.sequence;
        entities[size++] = entity;
    }

    void clear() {
        Arrays.fill(entities, 0, size, null);
        size = 0;
        sorted = true;
        departuresWhenTidied = group.departures();
        generation++;
    }

    /** Gives back the room that it no longer needs. */
    void trim() {
        entities = Arrays.copyOf(entities, Math.max(1, size));
    }

    /** Restores the order and, once enough have gone to pay for the walk, drops them. Never call it during a walk. */
    void tidy(boolean thoroughly) {
        if (thoroughly || (group.departures() - departuresWhenTidied) * 8 > size) {
            int kept = 0;
            for (int i = 0; i < size; i++) {
                if (group.holds(entities[i])) {
                    entities[kept++] = entities[i];
                }
            }
            Arrays.fill(entities, kept, size, null);
            generation += kept < size ? 1 : 0;
            size = kept;
            departuresWhenTidied = group.departures();
        }
        if (!sorted) {
            Arrays.sort(entities, 0, size, SPAWN_ORDER);
            sorted = true;
            generation++;
        }
    }
}
