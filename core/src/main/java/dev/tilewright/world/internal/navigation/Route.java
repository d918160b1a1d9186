package dev.tilewright.world.internal.navigation;

import dev.tilewright.tiled.Point;
import dev.tilewright.world.internal.collision.BoxCaster;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Points for an entity's middle to go through.
 *
 * @param complete whether they lead all the way to the goal
 */
record Route(List<Point> points, boolean complete) {
    /** A straight stretch skips no more points than this, which keeps the tightening linear. */
    private static final int LONGEST_STRETCH = 16;

    static double distance(Point from, Point to) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** Where a straight way to a goal ends, if the box then covers the goal, as it does close by a wall. */
    static @Nullable Point endFrom(Point from, Point goal, BoxCaster box) {
        double share = box.cast(from.x(), from.y(), goal.x() - from.x(), goal.y() - from.y());
        double restX = (goal.x() - from.x()) * (1 - share);
        double restY = (goal.y() - from.y()) * (1 - share);
        return Math.abs(restX) <= box.halfWidth && Math.abs(restY) <= box.halfHeight
                ? new Point(goal.x() - restX, goal.y() - restY)
                : null;
    }

    /** Without its first point, and those that can be cut off at no greater cost. */
    Route tightened(NavGrid grid, BoxCaster box) {
        List<Point> way = new ArrayList<>();
        for (int from = 0, to; from < points.size() - 1; from = to) {
            Point start = points.get(from);
            to = from + 1;
            double cost = costOfLine(start, points.get(to), grid, box);
            while (to + 1 < points.size() && to - from < LONGEST_STRETCH) {
                Point further = points.get(to + 1);
                if (box.cast(start.x(), start.y(), further.x() - start.x(), further.y() - start.y()) < 1) {
                    break;
                }
                cost += costOfLine(points.get(to), further, grid, box);
                if (costOfLine(start, further, grid, box) > cost * (1 + 1e-6)) {
                    break;
                }
                to++;
            }
            way.add(points.get(to));
        }
        return new Route(way, complete);
    }

    /** Four looks at a cost are charged as one cast. */
    static double costOfLine(Point from, Point to, NavGrid grid, BoxCaster box) {
        box.casts += grid.samplesOn(from, to) / 4;
        return grid.costOfLine(from, to);
    }
}
