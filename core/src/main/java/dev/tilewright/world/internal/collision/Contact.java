package dev.tilewright.world.internal.collision;

import dev.tilewright.world.motion.Hit;
import org.jspecify.annotations.Nullable;

/** Where a moving box first meets a shape. */
final class Contact {
    @Nullable
    Obstacle obstacle;

    /** The share of the way. */
    double time;

    /** Points out of the surface. */
    double normalX;

    double normalY;

    /** The coordinate of a level or upright surface, to which the box's edge can be set exactly; or NaN. */
    double face;

    /** Whether corner meets corner, so that the normal is a guess: the side may be hidden in a seam. */
    boolean corner;

    boolean hasFaceX() {
        return normalY == 0 && !Double.isNaN(face);
    }

    boolean hasFaceY() {
        return normalX == 0 && !Double.isNaN(face);
    }

    void set(Contact other) {
        obstacle = other.obstacle;
        time = other.time;
        normalX = other.normalX;
        normalY = other.normalY;
        face = other.face;
        corner = other.corner;
    }

    /** Writes it into a hit, for a move or a ray that ended at x, y. */
    void report(Hit hit, double x, double y, double distance) {
        hit.set(x, y, distance, normalX, normalY);
        if (obstacle instanceof Collider other) {
            hit.noteEntity(other.entity.api);
        } else if (obstacle instanceof TileCollider piece) {
            hit.noteTile(piece.map.file().path(), piece.layer.id(), piece.column, piece.row);
        }
    }
}
