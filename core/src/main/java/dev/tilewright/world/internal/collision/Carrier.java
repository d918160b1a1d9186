package dev.tilewright.world.internal.collision;

import dev.tilewright.world.internal.collision.CollisionFlags.Solidity;

/** Lets a solid that has moved take along the bodies that stand on it, and push aside those that it has run into. */
final class Carrier {
    /** The most bodies in a stack or a row that move each other. */
    private static final int DEEPEST = 64;

    private final CollisionWorld space;
    private final Sweep sweep;

    /** Those near each solid that is carrying just now, one after the other. */
    private final Colliders near = new Colliders();

    private int depth;

    Carrier(CollisionWorld space) {
        this.space = space;
        sweep = new Sweep(space);
        sweep.landsOnPlatforms = true;
    }

    /** The solid has just moved by dx, dy. */
    void carry(Collider solid, double dx, double dy) {
        if (depth == DEEPEST) {
            return;
        }
        int from = near.size();
        space.gather(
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
            for (int i = from, end = near.size(); i < end; i++) {
                Collider other = near.get(i);
                BodyState body = other.body();
                if (body != null && body.mobile && !other.carrying) {
                    move(solid, other, body, dx, dy);
                }
            }
        } finally {
            solid.carrying = false;
            depth--;
            near.cutTo(from);
        }
    }

    private void move(Collider solid, Collider other, BodyState body, double dx, double dy) {
        if (body.ground == solid.entity.api && body.gravity != 0) {
            space.mover.displace(body, other, dx, dy);
        } else if (solid.kind != Solidity.LADDER
                && solid.overlaps(other.x + other.left, other.y + other.top, other.farRight(), other.farBottom())) {
            // Seen from the solid, it is the other that has come the opposite way.
            sweep.askFor(other, null);
            sweep.landsOnPlatforms = !body.climbing;
            sweep.setBox(other, other.x + dx, other.y + dy);
            sweep.begin(-dx, -dy);
            sweep.offer(solid);
            Contact contact = sweep.first;
            if (contact.obstacle != null) {
                double deep = (dx * contact.normalX + dy * contact.normalY) * (1 - contact.time);
                space.mover.displace(body, other, deep * contact.normalX, deep * contact.normalY);
            }
        }
    }
}
