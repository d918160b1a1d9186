package dev.tilewright.world.internal.navigation;

import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.time.Scheduler;
import dev.tilewright.world.time.Activity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An activity that takes an entity's middle from point to point. An entity is on one walk at a time. */
public abstract class Walk extends Activity {
    /** What {@link #stepAlong} returns while there are points to come, and when it has not got on at all. */
    static final double UNDER_WAY = -1;

    static final double STUCK = -2;

    @Saved("speed")
    double speed;

    /** The x and y of each point in turn. */
    @Saved("points")
    List<Double> points = List.of();

    /** The number of the point that it is heading for. */
    @Saved("next")
    int next;

    Walk() {}

    /** The walk that an entity is on, if any. */
    public static @Nullable Walk of(Entity entity) {
        Scheduler scheduler = EntityState.of(entity).scheduler;
        return scheduler == null ? null : scheduler.first(Walk.class);
    }

    /** Ends the walk that an entity is on, if any. */
    public static void end(Entity entity) {
        Walk walk = of(entity);
        if (walk != null) {
            walk.cancel();
        }
    }

    /** The points that are still to come. */
    public List<Point> ahead() {
        List<Point> ahead = new ArrayList<>();
        for (int i = next; i < count(); i++) {
            ahead.add(new Point(xOf(i), yOf(i)));
        }
        return ahead;
    }

    /** The points that it will pass from here, as far as that is known: to its end, its next turn, or round one lap. */
    public abstract List<Point> course();

    /** How long this tick lasts for it. */
    final double seconds(Entity owner) {
        return EntityState.of(owner).simulation.dt * pace(owner);
    }

    /** Moves an entity along the points as far as solids let it. Returns the pixels that are left over at their end. */
    final double stepAlong(Entity owner, double pixels) {
        double left = pixels;
        for (; next < count(); next++) {
            double x = owner.centerX();
            double y = owner.centerY();
            double dx = xOf(next) - x;
            double dy = yOf(next) - y;
            double distance = Math.sqrt(dx * dx + dy * dy);
            if (owner.moveToward(xOf(next), yOf(next), left) != null) {
                return Math.abs(owner.centerX() - x) + Math.abs(owner.centerY() - y) < left / 16 ? STUCK : UNDER_WAY;
            }
            if (distance >= left) {
                return UNDER_WAY;
            }
            left -= distance;
        }
        return left;
    }

    final void setPoints(List<Point> way) {
        points = new ArrayList<>();
        for (Point point : way) {
            points.add(point.x());
            points.add(point.y());
        }
        next = 0;
    }

    final int count() {
        return points.size() / 2;
    }

    final double xOf(int point) {
        return points.get(2 * point);
    }

    final double yOf(int point) {
        return points.get(2 * point + 1);
    }
}
