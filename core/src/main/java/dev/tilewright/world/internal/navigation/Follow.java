package dev.tilewright.world.internal.navigation;

import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.Numbers;
import dev.tilewright.world.internal.collision.geometry.Outline;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.state.SavedKind;
import dev.tilewright.world.motion.Repeat;
import java.util.ArrayList;
import java.util.List;

/** Takes an entity along a path at an even speed, whatever is in the way. */
@SavedKind("follow")
public final class Follow extends Walk {
    private static final int STEPS_OF_A_POINT = 8;

    @Saved("repeat")
    private Repeat repeat = Repeat.ONCE;

    @Saved("back")
    private boolean back;

    /** The ticks that it rests at each end. */
    @Saved("rest")
    private long rest;

    @Saved("resting")
    private long resting;

    Follow() {}

    /** A walk to the first of the points, and on through the others. */
    public static Follow through(List<Point> points, double speed, Repeat repeat) {
        Follow follow = new Follow();
        for (Point point : points) {
            Numbers.coordinate("each x of follow", point.x());
            Numbers.coordinate("each y of follow", point.y());
        }
        follow.setPoints(points);
        follow.speed = Numbers.size("the speed of follow", speed);
        follow.repeat = repeat;
        return follow;
    }

    /** A walk along the shape of an entity. A closed shape is gone all the way round. */
    public static Follow along(Entity path, double speed, Repeat repeat) {
        Outline outline = outlineOf(path);
        List<Point> points = new ArrayList<>(outline.points());
        EntityState.of(path).simulation.costs.work((long) STEPS_OF_A_POINT * points.size());
        if (outline.closed() && repeat != Repeat.LOOP) {
            points.add(points.get(0));
        }
        return through(points, speed, repeat);
    }

    /** Whether the shape of an entity ends where it begins. */
    public static boolean isClosed(Entity path) {
        return outlineOf(path).closed();
    }

    /** Makes it rest at the ends of the path, or once in each lap. */
    public Follow resting(long ticks) {
        rest = ticks;
        return this;
    }

    /** Shifts the path so that it begins where the entity is. */
    public Follow from(Entity entity) {
        double dx = entity.centerX() - xOf(0);
        double dy = entity.centerY() - yOf(0);
        setPoints(new Outline(ahead(), false).moved(dx, dy).points());
        next = Math.min(1, count() - 1);
        return this;
    }

    @Override
    public List<Point> course() {
        List<Point> course = back ? new ArrayList<>() : ahead();
        for (int i = 0; (back || repeat == Repeat.LOOP) && i <= next && next < count(); i++) {
            int point = back ? next - i : i;
            course.add(new Point(xOf(point), yOf(point)));
        }
        return course;
    }

    @Override
    public void tick(Entity owner) {
        advance(owner, speed);
    }

    /** One tick of it at a speed. */
    public void advance(Entity owner, double pixelsPerSecond) {
        if (resting > 0) {
            resting = Math.max(0, resting - countTicks(owner));
            return;
        }
        if (next >= count()) {
            finish(true);
            return;
        }
        double offsetX = owner.centerX() - owner.x();
        double offsetY = owner.centerY() - owner.y();
        double x = owner.x();
        double y = owner.y();
        double left = pixelsPerSecond * seconds(owner);
        // No more than there and back in a tick, since a path may have no length.
        int turns = 0;
        for (; turns <= 2 * count() && !done() && resting == 0; turns++) {
            double dx = xOf(next) - offsetX - x;
            double dy = yOf(next) - offsetY - y;
            double distance = Math.sqrt(dx * dx + dy * dy);
            if (distance > left + 1e-9) {
                x += dx / distance * left;
                y += dy / distance * left;
                break;
            }
            x = xOf(next) - offsetX;
            y = yOf(next) - offsetY;
            left = Math.max(0, left - distance);
            turn();
        }
        if (turns > 0) {
            EntityState.of(owner).simulation.costs.work((long) STEPS_OF_A_POINT * turns);
        }
        EntityState.of(owner).moveTo(x, y);
    }

    private void turn() {
        int last = count() - 1;
        if (repeat == Repeat.ONCE && next == last) {
            finish(true);
        } else if (repeat == Repeat.LOOP) {
            resting = next == 0 ? rest : 0;
            next = next == last ? 0 : next + 1;
        } else if (last > 0) {
            if (next == (back ? 0 : last)) {
                back = !back;
                resting = rest;
            }
            next += back ? -1 : 1;
        }
    }

    private static Outline outlineOf(Entity path) {
        return EntityState.of(path).map.collision().queries().outlineOf(path);
    }
}
