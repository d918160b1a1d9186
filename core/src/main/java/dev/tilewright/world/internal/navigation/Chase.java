package dev.tilewright.world.internal.navigation;

import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.Numbers;
import dev.tilewright.world.internal.collision.SpatialQueries;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.state.SavedKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks after an entity: straight where the way is free, and else by a route that is planned afresh now and then. */
@SavedKind("chase")
public final class Chase extends Walk {
    /** Many may chase at once, so each search is kept short. */
    private static final int MOST_POINTS = 4000;

    private static final int TICKS_BETWEEN_PLANS = 20;

    @Saved("target")
    private @Nullable Entity target;

    @Saved("ticksToPlan")
    private int ticksToPlan;

    Chase() {}

    public static Chase after(Entity target, double speed) {
        Chase chase = new Chase();
        chase.target = target;
        chase.speed = Numbers.size("the speed of chase", speed);
        return chase;
    }

    /** Whether an activity is a chase after the target. If so it goes on, at the speed. */
    public static boolean goesOn(Object activity, Entity target, double speed) {
        if (activity instanceof Chase chase && chase.target == target) {
            chase.speed = Numbers.size("the speed of chase", speed);
            return true;
        }
        return false;
    }

    @Override
    public List<Point> course() {
        List<Point> course = ahead();
        if (target != null) {
            course.add(new Point(target.centerX(), target.centerY()));
        }
        return course;
    }

    @Override
    public void tick(Entity owner) {
        if (target == null || !EntityState.of(owner).map.plane.holds(EntityState.of(target))) {
            cancel();
            return;
        }
        double step = speed * seconds(owner);
        double toX = target.centerX();
        double toY = target.centerY();
        SpatialQueries queries = EntityState.of(owner).map.collision().queries();
        if (queries.freeShare(owner, target, owner.centerX(), owner.centerY(), toX, toY) == 1) {
            points = List.of();
            ticksToPlan = 0;
        } else if (--ticksToPlan <= 0) {
            List<Point> way = new Pathfinder(owner, target, new Point(toX, toY), MOST_POINTS).find();
            setPoints(way == null ? List.of() : way);
            // A search that fails costs the most. Those of a crowd are spread over the ticks.
            ticksToPlan = (way == null ? 3 : 1) * TICKS_BETWEEN_PLANS + Math.floorMod(owner.id(), 11);
        }
        for (; next < count(); next++) {
            double dx = xOf(next) - owner.centerX();
            double dy = yOf(next) - owner.centerY();
            double distance = Math.sqrt(dx * dx + dy * dy);
            if (owner.moveToward(xOf(next), yOf(next), step) != null || distance >= step) {
                return;
            }
            step -= distance;
        }
        owner.moveToward(toX, toY, step);
    }
}
