package dev.tilewright.world.internal.collision;

import dev.tilewright.world.internal.collision.CollisionFlags.Solidity;
import dev.tilewright.world.internal.collision.geometry.Convex;

/** Finds the shortest way, level or upright, out of the solids that a box has sunk into. */
final class Depenetration extends ShapeQuery {
    /** The way out. */
    double outX;

    double outY;

    private final Sweep sweep;
    private double leftward;
    private double upward;
    private double rightward;
    private double downward;

    Depenetration(CollisionWorld collisions) {
        super(collisions);
        sweep = new Sweep(collisions);
    }

    /** Looks for a way that is less than half of the box's size, and returns whether there is one. */
    boolean find() {
        leftward = 0;
        upward = 0;
        rightward = 0;
        downward = 0;
        aim(0, 0);
        scan(false);
        double across = Math.min(leftward, rightward);
        double down = Math.min(upward, downward);
        boolean level = across < (right - left) / 2;
        boolean upright = down < (bottom - top) / 2 && (!level || down <= across);
        outX = upright || !level ? 0 : leftward <= rightward ? -leftward : rightward;
        outY = !upright ? 0 : upward <= downward ? -upward : downward;
        return outX != 0 || outY != 0;
    }

    /** Whether it is in deep, and each of the four ways out leads into another solid. */
    boolean isWalledIn() {
        sweep.askFor(asker, null);
        sweep.setBox(left, top, right, bottom);
        return !find()
                && sweep.run(-leftward, 0)
                && sweep.run(rightward, 0)
                && sweep.run(0, -upward)
                && sweep.run(0, downward);
    }

    @Override
    void meet(Convex shape, Obstacle obstacle, Solidity kind) {
        if (kind == Solidity.SOLID && overlaps(shape, obstacle)) {
            leftward = Math.max(leftward, clearing(shape, obstacle, -1, 0, right - obstacle.x - shape.left));
            rightward = Math.max(rightward, clearing(shape, obstacle, 1, 0, obstacle.x + shape.right - left));
            upward = Math.max(upward, clearing(shape, obstacle, 0, -1, bottom - obstacle.y - shape.top));
            downward = Math.max(downward, clearing(shape, obstacle, 0, 1, obstacle.y + shape.bottom - top));
        }
    }

    /** How far the box must go in a direction to be clear of a shape, given how far to be clear of its bounds. */
    private double clearing(Convex shape, Obstacle of, int x, int y, double ofBounds) {
        double distance = ofBounds;
        for (Convex.SeparatingAxis slant : shape.slants) {
            double speed = slant.x() * x + slant.y() * y;
            double gap = speed > 0
                    ? slant.most() - Convex.least(slant, left - of.x, top - of.y, right - of.x, bottom - of.y)
                    : slant.least() - Convex.least(slant, right - of.x, bottom - of.y, left - of.x, top - of.y);
            distance = Math.min(distance, gap / speed);
        }
        return distance;
    }
}
