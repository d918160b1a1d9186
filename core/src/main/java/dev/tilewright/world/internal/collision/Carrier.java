package dev.tilewright.world.internal.collision;

import dev.tilewright.Difference;
import dev.tilewright.world.internal.collision.CollisionFlags.Solidity;
import dev.tilewright.world.internal.sim.Attachment;

/** Lets a solid that has moved take along the bodies that stand on it, and push aside those that it has run into. */
final class Carrier {
    /** The most bodies in a stack or a row that move each other. */
    private static final int DEEPEST = 64;

    /** A body that falls short of where it is pushed by no more pixels than this is not crushed. */
    private static final double LEAST_CRUSH = 1e-4;

    private static final int MOST_TRIES = 4;

    private final CollisionWorld collisions;
    private final Sweep sweep;

    /** Those near each solid that is carrying just now, one after the other. */
    private final Colliders near = new Colliders();

    private int depth;

    /** How often the move of one solid may still be handed on, which ends it soon in a jam. */
    private int pushes;

    Carrier(CollisionWorld collisions) {
        this.collisions = collisions;
        sweep = new Sweep(collisions);
        sweep.landsOnPlatforms = true;
    }

    /** The solid has just moved by dx, dy. */
    void carry(Collider solid, double dx, double dy) {
        if (depth == DEEPEST || solid.carrying) {
            return;
        }
        pushes = depth == 0 ? MOST_TRIES * DEEPEST : pushes;
        int from = near.size();
        collisions.gather(
                solid.x + solid.left - Math.max(dx, 0) - 1,
                solid.y + solid.top - Math.max(dy, 0) - 1,
                solid.x + solid.right - Math.min(dx, 0) + 1,
                solid.y + solid.bottom - Math.min(dy, 0) + 1,
                solid,
                near);
        near.sortFrom(from);
        depth++;
        solid.carrying = true;
        try {
            double back = 0;
            for (int i = from, end = near.size(); i < end; i++) {
                Collider other = near.get(i);
                BodyState body = other.body();
                double shortfall = body != null && isMovable(solid, other, body) ? move(solid, other, body, dx, dy) : 0;
                if (body != null && shortfall != 0 && (depth > 1 || !givesWay(solid))) {
                    other.entity.simulation.crushes.note(body, solid.entity);
                }
                back = Math.abs(shortfall) > Math.abs(back) ? shortfall : back;
            }
            if (back != 0 && givesWay(solid)) {
                solid.entity.moveTo(solid.x, solid.y + back);
            }
        } finally {
            solid.carrying = false;
            depth--;
            near.cutTo(from);
        }
    }

    /** Returns how far short of its place a rider has stayed, if the solid has run into it. */
    private double move(Collider solid, Collider other, BodyState body, double dx, double dy) {
        if (body.ground == solid.entity.api && body.gravity != 0) {
            double toY = other.y + dy;
            collisions.mover.displace(body, other, dx, dy);
            boolean pressed = dy * body.gravity < 0 && Math.abs(toY - other.y) > LEAST_CRUSH && crushes(solid, other);
            return pressed ? Math.max(-Math.abs(dy), Math.min(Math.abs(dy), other.y - toY)) : 0;
        }
        if (solid.kind != Solidity.LADDER && isIn(other, solid)) {
            // Seen from the solid, it is the other that has come the opposite way.
            sweep.askFor(other, null);
            sweep.landsOnPlatforms = !body.climbing;
            sweep.setBox(other, other.x + dx, other.y + dy);
            sweep.begin(-dx, -dy);
            sweep.offer(solid);
            Contact contact = sweep.first;
            if (contact.obstacle != null) {
                double deep = (dx * contact.normalX + dy * contact.normalY) * (1 - contact.time);
                if (!push(other, body, contact.normalX, contact.normalY, deep) && crushes(solid, other)) {
                    other.entity.simulation.crushes.note(body, solid.entity);
                }
            }
        }
        return 0;
    }

    /** Pushes a body, and the row of solid bodies that it meets. Returns false if they are stuck. */
    private boolean push(Collider pushed, BodyState body, double normalX, double normalY, double distance) {
        double left = distance;
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            double from = pushed.x * normalX + pushed.y * normalY;
            Collider blocker = collisions.mover.displace(body, pushed, left * normalX, left * normalY);
            double gained = pushed.x * normalX + pushed.y * normalY - from;
            left -= gained;
            if (left <= LEAST_CRUSH || !pushed.entity.simulation.release.has(Difference.CRUSH)) {
                return true;
            }
            if ((blocker == null || !pushOn(pushed, blocker, normalX, normalY, left)) && gained <= LEAST_CRUSH) {
                return false;
            }
        }
        // It is slipping away along a slanted wall.
        return true;
    }

    /** Hands a push on to the next of a row, and returns whether that has given way at all. */
    private boolean pushOn(Collider pushed, Collider next, double normalX, double normalY, double distance) {
        BodyState body = next.body();
        if (body == null
                || !isMovable(pushed, next, body)
                || pushed.kind != Solidity.SOLID
                || depth == DEEPEST
                || pushes-- <= 0) {
            return false;
        }
        double from = next.x * normalX + next.y * normalY;
        depth++;
        pushed.carrying = true;
        try {
            push(next, body, normalX, normalY, distance);
        } finally {
            pushed.carrying = false;
            depth--;
        }
        return next.x * normalX + next.y * normalY - from > LEAST_CRUSH;
    }

    /** A lift goes on whatever it bears, but a solid that is itself carried, or that falls, gives way to its load. */
    private boolean givesWay(Collider solid) {
        BodyState body = solid.body();
        return depth > 1 || (body != null && body.gravity != 0);
    }

    private static boolean isMovable(Collider solid, Collider other, BodyState body) {
        return body.mobile
                && !other.carrying
                && Attachment.parentOf(other.entity) == null
                && !Attachment.joins(solid.entity, other.entity);
    }

    private static boolean crushes(Collider solid, Collider other) {
        return solid.kind == Solidity.SOLID
                && solid.entity.simulation.release.has(Difference.CRUSH)
                && isIn(other, solid);
    }

    private static boolean isIn(Collider other, Collider solid) {
        return solid.overlaps(other.x + other.left, other.y + other.top, other.farRight(), other.farBottom());
    }
}
