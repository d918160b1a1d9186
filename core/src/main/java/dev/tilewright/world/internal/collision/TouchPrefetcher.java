package dev.tilewright.world.internal.collision;

import com.badlogic.gdx.utils.IntArray;
import dev.tilewright.world.internal.sim.EntityState;

/**
 * Brings the feelers that are about to be told something into the processor's cache. In a crowd that outgrows the cache,
 * telling each would wait for one object after another, whereas a short loop that only reads waits for many at once.
 */
final class TouchPrefetcher {
    /** Fewer than this stay in the cache anyway. */
    private static final int CROWD = 10_000;

    private final Feelers feelers;

    /** Java has no prefetch, and drops the reads whose results go nowhere. */
    @SuppressWarnings("UnusedVariable")
    private long sink;

    TouchPrefetcher(Feelers feelers) {
        this.feelers = feelers;
    }

    /** Each loop goes one step further than the last. */
    void fetch(IntArray numbers) {
        if (feelers.count < CROWD) {
            return;
        }
        long sum = 0;
        for (int i = 0; i < numbers.size; i++) {
            Collider collider = feelers.collider(numbers.items[i]);
            sum += collider.sequence + (collider.entity.body == null ? 0 : 1);
        }
        for (int i = 0; i < numbers.size; i++) {
            EntityState entity = feelers.collider(numbers.items[i]).entity;
            sum += entity.body == null ? 0 : entity.body.overlaps.size();
            sum += entity.behavior == null ? 0 : entity.behavior.prefetch();
        }
        for (int i = 0; i < numbers.size; i++) {
            EntityState entity = feelers.collider(numbers.items[i]).entity;
            sum += EntityState.of(entity.api).sequence;
            sum += entity.body == null || entity.body.overlaps.isEmpty()
                    ? 0
                    : EntityState.of(entity.body.overlaps.get(0)).sequence;
        }
        sink = sum;
    }
}
