package dev.tilewright.bench.swarm;

import dev.tilewright.world.Entity;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.Property;
import dev.tilewright.world.motion.Hit;

/** The Java twin of {@code beetle.lua}. */
final class Beetle extends Entity {
    @Property
    double vx;

    @Property
    double vy;

    @Exposed
    double bumps;

    @Override
    protected void init() {
        sprite().play("run");
    }

    @Override
    protected void update(double dt) {
        Hit hit = move(vx * dt, vy * dt);
        if (hit != null) {
            vx = hit.left() || hit.right() ? -vx : vx;
            vy = hit.up() || hit.down() ? -vy : vy;
            sprite().flipX = vx < 0;
        }
    }

    @Override
    protected void touch(Entity other) {
        double across = vx;
        vx = -vy;
        vy = across;
        bumps++;
    }
}
