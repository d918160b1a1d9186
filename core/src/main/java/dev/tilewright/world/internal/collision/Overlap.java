package dev.tilewright.world.internal.collision;

import dev.tilewright.world.internal.collision.CollisionFlags.Solidity;
import dev.tilewright.world.internal.collision.geometry.Convex;
import org.jspecify.annotations.Nullable;

/** Asks whether anything of some kind is in a box. */
final class Overlap extends ShapeQuery {
    private Solidity wanted = Solidity.SOLID;

    Overlap(CollisionWorld collisions) {
        super(collisions);
    }

    boolean any(Solidity kind, @Nullable Collider asker, double left, double top, double right, double bottom) {
        wanted = kind;
        askFor(asker, null);
        setBox(left, top, Math.max(right, left + Collider.SPECK), Math.max(bottom, top + Collider.SPECK));
        aim(0, 0);
        scan(false);
        return limit < 0;
    }

    @Override
    void meet(Convex shape, Obstacle obstacle, Solidity kind) {
        if (kind == wanted && overlaps(shape, obstacle)) {
            limit = -1;
        }
    }
}
