package dev.tilewright.world.internal.navigation;

import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.Numbers;
import dev.tilewright.world.internal.navigation.PlatformPilot.Progress;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.state.SavedKind;
import dev.tilewright.world.internal.time.Scheduler;
import dev.tilewright.world.time.Activity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks to a point of its own map, and plans afresh when it is held up. Its result is whether it got there. */
@SavedKind("walk")
public final class WalkToPoint extends Walk {
    private static final int TICKS_BEFORE_REPLANNING = 15;

    /** It gives up when it has been held up so often. */
    private static final int MOST_FAILURES = 8;

    @Saved("x")
    private double x;

    @Saved("y")
    private double y;

    @Saved("ticksToPlan")
    private int ticksToPlan;

    @Saved("failures")
    private int failures;

    /** For a body with gravity. */
    @Saved("pilot")
    private @Nullable PlatformPilot pilot;

    WalkToPoint() {}

    /** Sets an entity on its way, in place of any other walk. */
    public static Activity begin(EntityState walker, double x, double y, double speed) {
        WalkToPoint walk = new WalkToPoint();
        walk.x = Numbers.coordinate("the x of walkTo", x);
        walk.y = Numbers.coordinate("the y of walkTo", y);
        walk.speed = Numbers.size("the speed of walkTo", speed);
        if (walker.map.holdsSystems()) {
            throw new IllegalArgumentException("a system is on no map, and cannot walk");
        }
        Scheduler scheduler = walker.scheduler();
        Walk.end(walker.api);
        return scheduler.add(walk);
    }

    @Override
    public List<Point> course() {
        return pilot != null ? pilot.ahead() : ahead();
    }

    @Override
    public void tick(Entity owner) {
        EntityState walker = EntityState.of(owner);
        if (speed * seconds(owner) == 0 || (ticksToPlan > 0 && --ticksToPlan > 0)) {
            return;
        }
        Progress progress;
        if (JumpAbility.isNeededBy(walker)) {
            pilot = pilot != null ? pilot : new PlatformPilot();
            progress = pilot.travel(walker, null, new Point(x, y), speed, seconds(owner));
        } else {
            progress = walk(owner);
        }
        if (progress == Progress.LOST && ++failures < MOST_FAILURES) {
            ticksToPlan = TICKS_BEFORE_REPLANNING;
        } else if (progress != Progress.UNDER_WAY) {
            finish(progress == Progress.ENDED);
        }
    }

    private Progress walk(Entity owner) {
        if (next >= count()) {
            List<Point> way = Navigator.route(owner, null, new Point(x, y));
            if (way == null) {
                return Progress.NO_WAY;
            }
            setPoints(way);
        }
        double left = stepAlong(owner, speed * seconds(owner));
        // The last point may be right against a wall.
        if (left >= 0
                || (next == count() - 1
                        && Route.distance(new Point(owner.centerX(), owner.centerY()), new Point(xOf(next), yOf(next)))
                                < 0.01)) {
            return Progress.ENDED;
        }
        if (left == STUCK) {
            setPoints(List.of());
            return Progress.LOST;
        }
        return Progress.UNDER_WAY;
    }
}
