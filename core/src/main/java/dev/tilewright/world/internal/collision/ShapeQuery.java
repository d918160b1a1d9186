package dev.tilewright.world.internal.collision;

import com.badlogic.gdx.utils.IntArray;
import dev.tilewright.world.internal.collision.CollisionFlags.Solidity;
import dev.tilewright.world.internal.collision.geometry.Convex;
import dev.tilewright.world.internal.sim.Attachment;
import org.jspecify.annotations.Nullable;

/** A question about a box, moving or still, that is put to every shape near it. Probes are used again and again. */
abstract class ShapeQuery {
    /** How much further than the box a probe looks for shapes. */
    static final double MARGIN = 1e-3;

    final CollisionWorld collisions;

    double left;
    double top;
    double right;
    double bottom;
    double dx;
    double dy;

    /** The share of the way beyond which nothing matters any more; negative once the question is answered. */
    double limit;

    /** Shapes that overlap by no more than this only touch. It takes up rounding. */
    double slack;

    /** The area that it can reach. */
    double reachLeft;

    double reachTop;
    double reachRight;
    double reachBottom;

    /** Whose question it is: that entity's groups apply, and it is not in its own way. */
    @Nullable
    Collider asker;

    /** One more entity that is not in the way. */
    @Nullable
    Collider excused;

    /** The asker's body, if it treats some groups differently. */
    private @Nullable BodyState choosy;

    private final IntArray slots = new IntArray();

    ShapeQuery(CollisionWorld collisions) {
        this.collisions = collisions;
    }

    static double slackAt(double x, double y) {
        return 1e-7 + (Math.abs(x) + Math.abs(y)) * 1e-15;
    }

    /** Considers one shape of an obstacle. */
    abstract void meet(Convex shape, Obstacle obstacle, Solidity kind);

    final void askFor(@Nullable Collider asker, @Nullable Collider excused) {
        this.asker = asker;
        this.excused = excused;
        choosy = asker == null ? null : asker.choosy;
    }

    /** Takes an entity's hitbox as it would be with the entity at x, y. */
    final void setBox(Collider of, double x, double y) {
        setBox(x + of.left, y + of.top, x + of.right, y + of.bottom);
    }

    final void setBox(double left, double top, double right, double bottom) {
        this.left = left;
        this.top = top;
        this.right = right;
        this.bottom = bottom;
        slack = slackAt(left, top);
    }

    /** Sets how the box moves. */
    final void aim(double dx, double dy) {
        this.dx = dx;
        this.dy = dy;
        limit = 1;
        double backX = (dx - Math.abs(dx)) / 2;
        double backY = (dy - Math.abs(dy)) / 2;
        reachLeft = left + backX - MARGIN;
        reachTop = top + backY - MARGIN;
        reachRight = right + (dx - backX) + MARGIN;
        reachBottom = bottom + (dy - backY) + MARGIN;
    }

    /** Meets the tiles and the solid entities in reach; with {@code everyone}, all other entities too. */
    final void scan(boolean everyone) {
        for (TileColliders terrain : collisions.terrains()) {
            terrain.scan(this);
        }
        scanEntities(everyone || (choosy != null && choosy.collidesWithMore()));
    }

    final void scanEntities(boolean everyone) {
        slots.clear();
        (everyone ? collisions.everyone() : collisions.solids())
                .find(reachLeft, reachTop, reachRight, reachBottom, slots);
        collisions.charge(slots.size);
        for (int i = 0; i < slots.size; i++) {
            Collider other = collisions.inSlot(slots.get(i));
            if (other != asker
                    && other != excused
                    && !other.carrying
                    && (asker == null || !Attachment.joins(asker.entity, other.entity))) {
                offer(other);
            }
        }
    }

    final void offer(Collider other) {
        for (Convex piece : other.pieces) {
            offer(piece, other);
        }
    }

    final void offer(Convex shape, Obstacle obstacle) {
        meet(shape, obstacle, choosy == null ? obstacle.kind : choosy.kindOf(obstacle));
    }

    /** Whether the box comes near an area before the limit. */
    final boolean reaches(double areaLeft, double areaTop, double areaRight, double areaBottom) {
        if (reachLeft > areaRight || reachRight < areaLeft || reachTop > areaBottom || reachBottom < areaTop) {
            return false;
        }
        double from = 0;
        double to = limit;
        if (dx != 0) {
            double near = (areaLeft - right - 1) / dx;
            double far = (areaRight - left + 1) / dx;
            from = Math.max(from, Math.min(near, far));
            to = Math.min(to, Math.max(near, far));
        }
        if (dy != 0) {
            double near = (areaTop - bottom - 1) / dy;
            double far = (areaBottom - top + 1) / dy;
            from = Math.max(from, Math.min(near, far));
            to = Math.min(to, Math.max(near, far));
        }
        return from <= to;
    }

    final boolean overlaps(Convex shape, Obstacle of) {
        return shape.overlaps(left - of.x, top - of.y, right - of.x, bottom - of.y, slack);
    }
}
