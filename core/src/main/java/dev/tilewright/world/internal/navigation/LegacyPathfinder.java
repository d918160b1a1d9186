package dev.tilewright.world.internal.navigation;

import com.badlogic.gdx.utils.LongMap;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.collision.SpatialQueries;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.Simulation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** One search as release 0.1 made it, whose games and replays depend on its very points. Later ones have {@link Navigator}. */
final class LegacyPathfinder {
    /** A straight stretch skips no more points than this, which keeps the tightening linear. */
    private static final int LONGEST_STRETCH = 48;

    private static final int STEPS_OF_A_POINT = 200;

    private final Entity entity;
    private final @Nullable Entity excused;
    private final SpatialQueries queries;
    private final Box box;
    private final Point start;
    private final Point goal;
    private final LongMap<PathNode> nodes = new LongMap<>();
    private final PriorityQueue<PathNode> open = new PriorityQueue<>();
    private int budget;
    private long made;

    private static final class PathNode implements Comparable<PathNode> {
        final Point at;
        final @Nullable PathNode from;
        final double cost;
        final double estimate;
        final long order;

        PathNode(Point at, @Nullable PathNode from, double cost, double estimate, long order) {
            this.at = at;
            this.from = from;
            this.cost = cost;
            this.estimate = estimate;
            this.order = order;
        }

        @Override
        public int compareTo(PathNode other) {
            return estimate != other.estimate
                    ? Double.compare(estimate, other.estimate)
                    : Long.compare(other.order, order);
        }
    }

    /** A search that looks at no more points than its budget, and for which one entity may be out of the way. */
    LegacyPathfinder(Entity entity, @Nullable Entity excused, Point goal, int budget) {
        this.entity = entity;
        this.excused = excused;
        this.goal = goal;
        this.budget = budget;
        queries = EntityState.of(entity).map.collision().queries();
        box = EntityState.of(entity).collider().box();
        start = new Point(entity.centerX(), entity.centerY());
    }

    /** The points that the entity's middle goes through after its own, or null if no way is found. */
    @Nullable
    List<Point> find() {
        Point end = endFrom(start);
        if (end != null) {
            return List.of(end);
        }
        NavigationGrid lattice = NavigationGrid.of(EntityState.of(entity));
        int allowed = budget;
        List<Point> way = search(lattice);
        way = way != null ? way : search(lattice.halved());
        Simulation.of(entity.world()).costs.work((long) STEPS_OF_A_POINT * (allowed - budget + 1));
        return way;
    }

    private @Nullable List<Point> search(NavigationGrid lattice) {
        nodes.clear();
        open.clear();
        Box ground = EntityState.of(entity).map.plane.ground();
        double nearGoal = 1.5 * (lattice.width() + lattice.height()) + (box.width() + box.height()) / 2;
        expand(new PathNode(start, null, 0, 0, 0), lattice, ground);
        while (!open.isEmpty() && budget > 0) {
            PathNode node = open.remove();
            if (nodes.get(NavigationGrid.key(lattice.column(node.at.x()), lattice.row(node.at.y()))) == node) {
                budget--;
                Point end = Route.distance(node.at, goal) <= nearGoal ? endFrom(node.at) : null;
                if (end != null) {
                    return tightened(node, end);
                }
                expand(node, lattice, ground);
            }
        }
        return null;
    }

    private void expand(PathNode node, NavigationGrid lattice, Box ground) {
        long column = lattice.column(node.at.x());
        long row = lattice.row(node.at.y());
        for (long nextRow = row - 1; nextRow <= row + 1; nextRow++) {
            for (long nextColumn = column - 1; nextColumn <= column + 1; nextColumn++) {
                Point at =
                        new Point(lattice.x() + nextColumn * lattice.width(), lattice.y() + nextRow * lattice.height());
                double cost = node.cost + Route.distance(node.at, at);
                PathNode known = nodes.get(NavigationGrid.key(nextColumn, nextRow));
                if ((known == null || cost < known.cost - 1e-6) && isOn(ground, at) && isFree(node.at, at)) {
                    PathNode next = new PathNode(at, node, cost, cost + leastCost(at), ++made);
                    nodes.put(NavigationGrid.key(nextColumn, nextRow), next);
                    open.add(next);
                }
            }
        }
    }

    /** Nothing stops an entity from walking round a wall's end outside the map, but no route should lead it there. */
    private boolean isOn(Box ground, Point at) {
        return Math.abs(2 * at.x() - ground.x() - ground.right()) <= ground.width() - box.width()
                && Math.abs(2 * at.y() - ground.y() - ground.bottom()) <= ground.height() - box.height();
    }

    /** With diagonal steps, and a little more, so that of equal ways the one that is nearer the goal is tried first. */
    private double leastCost(Point from) {
        double across = Math.abs(goal.x() - from.x());
        double down = Math.abs(goal.y() - from.y());
        return 1.001 * (Math.max(across, down) + 0.4142 * Math.min(across, down));
    }

    /** Where a straight way to the goal ends, if the hitbox then covers the goal, as it does close by a wall. */
    private @Nullable Point endFrom(Point from) {
        double share = queries.freeShare(entity, excused, from.x(), from.y(), goal.x(), goal.y());
        double restX = (goal.x() - from.x()) * (1 - share);
        double restY = (goal.y() - from.y()) * (1 - share);
        return Math.abs(restX) <= box.width() / 2 && Math.abs(restY) <= box.height() / 2
                ? new Point(goal.x() - restX, goal.y() - restY)
                : null;
    }

    private List<Point> tightened(PathNode last, Point end) {
        List<Point> points = new ArrayList<>(List.of(end));
        for (PathNode node = last; node != null; node = node.from) {
            points.add(node.at);
        }
        Collections.reverse(points);
        List<Point> way = new ArrayList<>();
        for (int from = 0, to; from < points.size() - 1; from = to) {
            to = from + 1;
            while (to + 1 < points.size()
                    && to - from < LONGEST_STRETCH
                    && isFree(points.get(from), points.get(to + 1))) {
                to++;
            }
            way.add(points.get(to));
        }
        return way;
    }

    private boolean isFree(Point from, Point to) {
        return queries.freeShare(entity, excused, from.x(), from.y(), to.x(), to.y()) == 1;
    }
}
