package dev.tilewright.render.world;

import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.QuadTransform;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Tile;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.view.DrawEffects;
import org.jspecify.annotations.Nullable;

/**
 * An object as it was placed in Tiled.
 *
 * @param bounds around all that it covers, in the pixels of the map's picture
 * @param still null unless it is a tile that is not animated
 * @param rank the higher, the further in front
 */
record StaticObject(
        MapObject object,
        EntityState entity,
        @Nullable DrawEffects effects,
        Box bounds,
        @Nullable StillTile still,
        double feet,
        long rank) {
    private static final int RANKS_PER_PIXEL = 256;

    /** Keeps sums and differences of ranks from overflowing. */
    private static final long HIGHEST = 1L << 52;

    /** All that drawing it takes, worked out once. */
    record StillTile(Tile tile, QuadTransform at, int argb) {}

    /** The rank of feet that are so far down the map's picture. */
    static long rankOf(double pixels) {
        return Math.max(-HIGHEST, Math.min(HIGHEST, (long) (pixels * RANKS_PER_PIXEL)));
    }

    StaticObject withRank(long other) {
        return new StaticObject(object, entity, effects, bounds, still, feet, other);
    }

    long sequence() {
        return entity.sequence;
    }

    boolean isBehind(StaticObject other) {
        return rank != other.rank ? rank < other.rank : sequence() < other.sequence();
    }

    boolean isSeen(QuadBatch batch) {
        return bounds.right() > batch.left()
                && bounds.bottom() > batch.top()
                && bounds.x() < batch.right()
                && bounds.y() < batch.bottom();
    }

    boolean overlaps(StaticObject other) {
        return bounds.x() < other.bounds.right()
                && other.bounds.x() < bounds.right()
                && bounds.y() < other.bounds.bottom()
                && other.bounds.y() < bounds.bottom();
    }
}
