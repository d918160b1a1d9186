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
