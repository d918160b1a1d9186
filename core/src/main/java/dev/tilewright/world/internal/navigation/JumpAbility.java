package dev.tilewright.world.internal.navigation;

import dev.tilewright.Difference;
import dev.tilewright.world.internal.collision.BodyState;
import dev.tilewright.world.internal.sim.EntityState;

/** How a body with gravity gets about, in pixels and seconds. {@code dt} is the length of a tick. */
record JumpAbility(double speed, double jump, double climb, double gravity, double maxFall, double step, double dt) {
    static JumpAbility of(EntityState walker, double speed) {
        BodyState body = walker.body();
        return new JumpAbility(
                speed, body.jumpSpeed, body.climbSpeed, body.gravity, body.maxFall, body.step, walker.simulation.dt);
    }

    /** Whether an entity's routes go by ledges, and not in any direction. */
    static boolean isNeededBy(EntityState walker) {
        return walker.body != null && walker.body.gravity > 0 && walker.simulation.release.has(Difference.PATHFINDING);
    }

    double height() {
        return jump * jump / (2 * gravity);
    }

    /** How far to the side a jump gets by the time that it is so far below its start. */
    double range(double fall) {
        return speed * (jump + Math.sqrt(Math.max(0, jump * jump + 2 * gravity * fall))) / gravity;
    }

    /** The speed of the lowest jump that comfortably gets so far to the side and down. */
    double launchFor(double across, double fall) {
        double time = across / speed;
        double toReach = time > 0 ? gravity * time / 2 - fall / time : 0;
        return Math.min(jump, 1.1 * Math.max(toReach, Math.sqrt(2 * gravity * (Math.max(0, -fall) + 4))));
    }
}
