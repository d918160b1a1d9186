package dev.tilewright.world.internal.collision;

import com.badlogic.gdx.utils.IntArray;
import dev.tilewright.world.internal.sim.EntityState;
import java.util.List;

/**
 * Brings the entities that are next in a list into the processor's cache. In a crowd that outgrows the cache, the work on
 * each would wait for one object after another, whereas a short loop that only reads waits for many at once.
 */
final class TouchPrefetcher {
    /** Fewer than this stay in the cache anyway. */
    private static final int CROWD = 8000;

    private static final int BATCH = 128;

    private final TouchListeners feelers;

    /** Java has no prefetch, and drops the reads whose results go nowhere. */
    @SuppressWarnings("UnusedVariable")
    private long sink;

    TouchPrefetcher(TouchListeners feelers) {
        this.feelers = feelers;
    }

    /** Call it before comparing the overlaps of each of some feelers. */
    void beforeComparing(IntArray numbers, int next) {
        if (next % BATCH != 0 || feelers.count < CROWD) {
            return;
        }
        int end = Math.min(numbers.size, next + BATCH);
        long sum = 0;
        for (int i = next; i < end; i++) {
            sum += feelers.entities[numbers.items[i]].sequence;
        }
        for (int i = next; i < end; i++) {
            BodyState body = feelers.entities[numbers.items[i]].body;
            sum += body == null ? 0 : body.overlaps.size();
        }
        for (int i = next; i < end; i++) {
            BodyState body = feelers.entities[numbers.items[i]].body;
            sum += body == null || body.overlaps.isEmpty() ? 0 : EntityState.of(body.overlaps.get(0)).sequence;
        }
        sink = sum;
    }

    /** Call it before each pair of a list is told. */
    void beforeTelling(List<EntityState> pairs, int next) {
        if (next % BATCH != 0 || feelers.count < CROWD) {
            return;
        }
        long sum = 0;
        for (int i = next; i < Math.min(pairs.size(), next + BATCH); i++) {
            EntityState entity = pairs.get(i);
            sum += entity.behavior == null ? 0 : entity.behavior.prefetch();
            sum += entity.body == null ? 0 : entity.body.overlaps.size();
            sum += EntityState.of(entity.api).sequence + (entity.collider == null ? 0 : entity.collider.feeler);
        }
        sink = sum;
    }
}
