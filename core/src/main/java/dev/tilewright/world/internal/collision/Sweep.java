package dev.tilewright.world.internal.collision;

import dev.tilewright.world.internal.collision.CollisionFlags.Solidity;
import dev.tilewright.world.internal.collision.geometry.Convex;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first shape that a moving box runs into. Along each axis that can separate the two there is a span of time
 * in which they overlap; they meet where all spans do. A shape that the box starts in does not stop it.
 */
class Sweep extends ShapeQuery {
    /** The least that a surface must face upward for a one-way platform to bear anything. */
    private static final double UPWARD = 0.3;

    /** The answer. Its obstacle is null if the way is free. */
    final Contact first = new Contact();

    /** A solid that the box started in, if any. */
    @Nullable
    Obstacle sunkIn;

    /** Whether one-way platforms, and the tops of ladders, bear the box. */
    boolean landsOnPlatforms;

    boolean landsOnLadders;

    /** A type whose entities are in the way though they are not solid. */
    @Nullable
    String target;

    private final Contact met = new Contact();
    private final Contact kept = new Contact();
    private final Contact beside = new Contact();
    private double metSpeed;
    private double exit;
    private double firstRank;
    private double firstOffset;

    Sweep(CollisionWorld collisions) {
        super(collisions);
    }

    /** Moves the box in thought, and returns whether anything stops it. */
    final boolean run(double dx, double dy) {
        begin(dx, dy);
        scan(target != null);
        if ((left == right || top == bottom) && (dx * dx + dy * dy > 0) && sunkIn == null) {
            closeSeams();
        }
        return first.obstacle != null;
    }

    final void begin(double dx, double dy) {
        aim(dx, dy);
        first.obstacle = null;
        firstRank = Double.POSITIVE_INFINITY;
        sunkIn = null;
    }

    @Override
    void meet(Convex shape, Obstacle obstacle, Solidity given) {
        Solidity kind = target != null && obstacle instanceof Collider other && other.entity.is(target)
                ? Solidity.SOLID
                : given;
        if (kind == Solidity.OPEN || !crosses(shape, obstacle)) {
            return;
        }
        if (met.time < 0) {
            sunkIn = kind == Solidity.SOLID && (sunkIn == null || obstacle.comesBefore(sunkIn)) ? obstacle : sunkIn;
        } else if ((kind == Solidity.SOLID || bears(shape, obstacle, kind)) && !ridesOnAsker(obstacle)) {
            consider(shape, obstacle);
        }
    }

    /** Whether the box is in the shape at any time on its way. */
    final boolean crosses(Convex shape, Obstacle of) {
        met.time = -1;
        met.corner = false;
        exit = Double.POSITIVE_INFINITY;
        if (!upright(1, 0, of.x + shape.left, of.x + shape.right, left, right, dx)
                || !upright(0, 1, of.y + shape.top, of.y + shape.bottom, top, bottom, dy)) {
            return false;
        }
        for (Convex.SeparatingAxis slant : shape.slants) {
            double before = slant.least() - Convex.least(slant, right - of.x, bottom - of.y, left - of.x, top - of.y);
            double after = Convex.least(slant, left - of.x, top - of.y, right - of.x, bottom - of.y) - slant.most();
            double speed = slant.x() * dx + slant.y() * dy;
            // Sliding along a slope leaves a little of the motion across it, by rounding.
            if (Math.abs(speed) < slack / 100 + (Math.abs(dx) + Math.abs(dy)) * 1e-14) {
                speed = 0;
            }
            if (!(speed >= 0
                    ? axis(-slant.x(), -slant.y(), before, after, speed, 0)
                    : axis(slant.x(), slant.y(), after, before, -speed, 0))) {
                return false;
            }
        }
        return true;
    }

    /** When the box enters the shape that it was last found to cross; negative if it starts in it. */
    final double entry() {
        return met.time;
    }

    private boolean upright(int x, int y, double least, double most, double low, double high, double speed) {
        return speed >= 0
                ? axis(-x, -y, least - high, low - most, speed, least)
                : axis(x, y, low - most, least - high, -speed, most);
    }

    /**
     * Narrows the span of overlap by one axis, and returns whether any is left.
     *
     * @param ahead the gap to the shape in the direction of travel
     * @param behind the gap to it in the other direction, which is negative until the box has passed it
     */
    private boolean axis(double normalX, double normalY, double ahead, double behind, double speed, double face) {
        if (speed == 0) {
            return ahead < -slack && behind < -slack;
        }
        // A point that came to rest exactly on a line would not know its side, so it stops just short.
        double pad = ahead + behind > -4 * slack ? Collider.SPECK : 0;
        if (behind - pad >= -slack || ahead - pad >= speed) {
            return false;
        }
        exit = Math.min(exit, (pad - behind - slack) / speed);
        if (ahead - pad >= -slack) {
            double time = ahead > pad ? (ahead - pad) / speed : 0;
            boolean later = time > met.time;
            boolean tie = met.time >= 0 && (later ? (time - met.time) * metSpeed : (met.time - time) * speed) <= slack;
            // At a corner, the side that takes the least of the motion away is the better guess.
            if (tie ? speed <= metSpeed : later) {
                met.normalX = normalX;
                met.normalY = normalY;
                met.face = face + pad * (normalX + normalY);
                metSpeed = speed;
            }
            met.corner = tie || (met.corner && !later);
            met.time = later ? time : met.time;
        }
        return met.time < exit;
    }

    private boolean bears(Convex shape, Obstacle of, Solidity kind) {
        if (met.normalY > -UPWARD || !(kind == Solidity.ONE_WAY ? landsOnPlatforms : landsOnLadders)) {
            return false;
        }
        double x = of.x + (shape.left + shape.right) / 2;
        double y = of.y + shape.top - 0.5;
        return kind == Solidity.ONE_WAY || !collisions.overlap.any(Solidity.LADDER, asker, x, y, x, y);
    }

    /** A lift is not stopped by its own load. */
    private boolean ridesOnAsker(Obstacle obstacle) {
        BodyState body = asker != null && obstacle instanceof Collider other ? other.body() : null;
        return body != null && asker != null && body.ground == asker.entity.api && body.gravity * met.normalY > 0;
    }

    /** Of shapes that are met at once, a side comes before a corner, and then the one that is most in front. */
    private void consider(Convex shape, Obstacle of) {
        double rank = met.corner ? met.time + 4 * slack / (Math.abs(dx) + Math.abs(dy)) : met.time;
        if (rank > firstRank) {
            return;
        }
        double offset =
                Math.abs(2 * of.x + shape.left + shape.right - left - right - 2 * dx * met.time) * Math.abs(met.normalY)
                        + Math.abs(2 * of.y + shape.top + shape.bottom - top - bottom - 2 * dy * met.time)
                                * Math.abs(met.normalX);
        if (first.obstacle == null
                || rank < firstRank
                || offset < firstOffset
                || (offset == firstOffset && of.comesBefore(first.obstacle))) {
            met.obstacle = of;
            first.set(met);
            firstRank = rank;
            firstOffset = offset;
            limit = rank;
        }
    }

    /**
     * A point or a line could slip along the seam between two solids, so it is stopped where both its sides would be.
     * They set out a little ahead, to let it leave a notch.
     */
    private void closeSeams() {
        double length = Math.sqrt(dx * dx + dy * dy);
        double aside = 100 * slack / length;
        double lead = 100 * aside;
        kept.set(first);
        double before = kept.obstacle == null ? 1 - lead : kept.time - 3 * lead;
        if (kept.obstacle == null || before > 0) {
            if (stopsBeside(dx * lead - dy * aside, dy * lead + dx * aside, before)) {
                beside.set(first);
                if (stopsBeside(dx * lead + dy * aside, dy * lead - dx * aside, before)) {
                    kept.set(first.time >= beside.time ? first : beside);
                    // Setting it to a face would take it off its own line, unless that meets the face squarely.
                    kept.face = kept.normalX * dy == kept.normalY * dx ? kept.face : Double.NaN;
                }
            }
        }
        first.set(kept);
        sunkIn = null;
    }

    private boolean stopsBeside(double x, double y, double before) {
        double oldLeft = left;
        double oldTop = top;
        double oldRight = right;
        double oldBottom = bottom;
        setBox(left + x, top + y, right + x, bottom + y);
        begin(dx, dy);
        limit = Math.max(0, before);
        scan(target != null);
        setBox(oldLeft, oldTop, oldRight, oldBottom);
        if (sunkIn != null) {
            double length = Math.sqrt(dx * dx + dy * dy);
            first.obstacle = sunkIn;
            first.time = 0;
            first.normalX = -dx / length;
            first.normalY = -dy / length;
            first.face = dy == 0 ? (dx > 0 ? right : left) : (dy > 0 ? bottom : top);
            first.corner = false;
            return true;
        }
        return first.obstacle != null && first.time < before;
    }
}
