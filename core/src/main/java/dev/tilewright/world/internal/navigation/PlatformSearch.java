package dev.tilewright.world.internal.navigation;

import dev.tilewright.tiled.Point;
import dev.tilewright.world.internal.collision.BoxCaster;
import dev.tilewright.world.internal.navigation.PlatformGraph.Foothold;
import dev.tilewright.world.internal.navigation.PlatformMove.Gait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One search for the moves that take a body with gravity to a goal, by A* over footholds. Trying a flight is dear, so one is
 * tried only when its turn has come and no other way has been found to where it leads.
 */
final class PlatformSearch {
    private static final int MOST_FOOTHOLDS = 4000;

    /** A search is made in one tick. A chaser's is made again and again, and goes on from wherever it has led. */
    static final int MOST_CASTS = 400_000;

    static final int MOST_CASTS_OF_A_CHASER = 100_000;

    /** How many columns to each side a flight may go, and how many rows up. */
    private static final int WIDEST = 32;

    private static final int HIGHEST = 16;

    /** How many rows down a flight is aimed. A fall that is straight down from an edge may go further. */
    private static final int DEEPEST = 6;

    private static final int LONGEST_FALL = 64;

    private final PlatformGraph graph;
    private final PlatformPhysics physics;
    private final BoxCaster box;
    private final JumpAbility ability;
    private final Point goal;
    private final List<Leg> legs = new ArrayList<>();
    private final NodeHeap open = new NodeHeap();

    /** The footholds that it has looked at. */
    int searched;

    /** Whether the moves lead to the goal, and not only as near as can be. */
    boolean complete;

    /** A way to a foothold, whose move is null while it is a flight that has not been tried. */
    private record Leg(
            @Nullable Leg from, Foothold to, @Nullable PlatformMove move, double cost) {}

    /** The goal is where the body's middle would be if it stood there. */
    PlatformSearch(PlatformGraph graph, PlatformPhysics physics, Point goal) {
        this.graph = graph;
        this.physics = physics;
        this.goal = goal;
        box = physics.box;
        ability = graph.ability;
    }

    /** Where a body would stand that is at a point or falls from it, unless a ladder is there. */
    static Point standingAt(Point point, PlatformPhysics physics, double cellHeight) {
        double depth = LONGEST_FALL * cellHeight;
        // From a little above, since a point is often placed right on the floor.
        double share = physics.box.castRay(point.x(), point.y() - 1, 0, depth);
        double y = point.y() - 1 + share * depth - physics.box.halfHeight;
        return share == 1 || (y > point.y() + cellHeight && physics.box.hasLadder(point.x(), point.y(), 0))
                ? point
                : new Point(point.x(), y);
    }

    long steps() {
        return Navigator.STEPS_OF_A_CAST * box.casts + 40L * legs.size() + 4L * Navigator.STEPS_OF_A_POINT * searched;
    }

    /** The moves from where a body stands or holds on: to the goal, or else to the foothold that is nearest to it. */
    List<PlatformMove> from(double x, double y, boolean climbing, int mostCasts) {
        begin(x, y, climbing);
        Leg nearest = null;
        while (open.size() > 0 && searched < MOST_FOOTHOLDS && box.casts < mostCasts && !complete) {
            Leg leg = tried(legs.get(open.remove()));
            if (leg != null) {
                searched++;
                leg.to.closedBy = this;
                complete = isAtGoal(leg.to) || leg.to.next != null;
                nearest =
                        complete || nearest == null || distanceLeft(leg.to) < distanceLeft(nearest.to) ? leg : nearest;
                if (!complete) {
                    expand(leg);
                }
            }
        }
        return nearest == null ? List.of() : movesTo(nearest);
    }

    private void begin(double x, double y, boolean climbing) {
        long left = (long) Math.floor(x / graph.lattice.width());
        for (long column = left; column <= left + 1; column++) {
            if (climbing) {
                long row = graph.rowOf(y, box);
                for (Foothold place : graph.between(column, row, row + 1, physics)) {
                    if (box.hasLadder(place.x, place.y, 0.5)) {
                        add(
                                null,
                                place,
                                new PlatformMove(Gait.CLIMB, place.x, place.y, 0, place.onLadder),
                                Math.abs(place.x - x) + Math.abs(place.y - y));
                    }
                }
            } else {
                addWalk(null, x, y, column);
            }
        }
    }

    private @Nullable Leg tried(Leg leg) {
        if (leg.to.closedBy == this) {
            return null;
        }
        if (leg.move != null || leg.from == null) {
            return leg;
        }
        PlatformMove move = physics.flight(leg.from.to.x, leg.from.to.y, leg.to.x, leg.to.y, leg.to.onLadder);
        return move == null ? null : new Leg(leg.from, leg.to, move, leg.cost);
    }

    private void expand(Leg leg) {
        Foothold here = leg.to;
        boolean atEdge = here.onLadder;
        for (int side = -1; side <= 1; side += 2) {
            atEdge |= !here.onLadder && !addWalk(leg, here.x, here.y, here.column + side);
            Foothold rung = ability.climb() > 0 ? graph.at(here.column, here.row + side, physics) : null;
            if (rung != null && rung.closedBy != this && physics.climbs(here.x, here.y, rung.y)) {
                add(
                        leg,
                        rung,
                        new PlatformMove(Gait.CLIMB, rung.x, rung.y, 0, rung.onLadder),
                        Math.abs(rung.y - here.y) * Math.max(1, Math.min(4, ability.speed() / ability.climb())));
            }
        }
        double cell = graph.lattice.height();
        int beside = (int) Math.min(WIDEST, 2 + 2 * box.halfWidth / graph.lattice.width());
        long wide = Math.max(beside, (long) Math.min(WIDEST, ability.range(DEEPEST * cell) / graph.lattice.width()));
        long top = here.row - (long) Math.min(HIGHEST, Math.ceil(ability.height() / cell));
        for (long column = here.column - wide; column <= here.column + wide; column++) {
            for (Foothold place : graph.between(column, top, here.row + DEEPEST, physics)) {
                addFlight(leg, place, beside);
            }
            if (column == here.column || (atEdge && Math.abs(column - here.column) <= beside)) {
                double below = physics.restingY(graph.lattice.xOf(column), here.y + 1, LONGEST_FALL * cell);
                Foothold place =
                        below > here.y + DEEPEST * cell ? graph.at(column, graph.rowOf(below, box), physics) : null;
                if (place != null) {
                    addFlight(leg, place, beside);
                }
            }
        }
    }

    /** Returns whether the floor leads on to that column. */
    private boolean addWalk(@Nullable Leg from, double x, double y, long column) {
        double toY = physics.walk(x, y, graph.lattice.xOf(column));
        Foothold place = Double.isNaN(toY) ? null : graph.at(column, graph.rowOf(toY, box), physics);
        if (place == null || place.onLadder || Math.abs(place.y - toY) > 0.5) {
            return false;
        }
        double length = Route.distance(new Point(x, y), new Point(place.x, place.y));
        add(
                from,
                place,
                new PlatformMove(Gait.WALK, place.x, place.y, 0, false),
                length * graph.costs.at(place.x, place.y + box.halfHeight + 1));
        return true;
    }

    /** A flight counts for more than its length, so that a body walks and climbs where it can. */
    private void addFlight(Leg from, Foothold place, int beside) {
        double across = Math.abs(place.x - from.to.x);
        double fall = place.y - from.to.y;
        if (-fall < ability.height()
                && (across <= ability.range(fall) || (fall > 0 && Math.abs(place.column - from.to.column) <= beside))) {
            add(from, place, null, 1.5 * across + 2 * Math.abs(fall) + 2 * graph.lattice.height());
        }
    }

    private void add(@Nullable Leg from, Foothold to, @Nullable PlatformMove move, double cost) {
        if (to.closedBy != this) {
            Leg leg = new Leg(from, to, move, from == null ? cost : from.cost + cost);
            open.add(legs.size(), leg.cost + distanceLeft(to) * graph.costs.least());
            legs.add(leg);
        }
    }

    private double distanceLeft(Foothold place) {
        return Route.distance(new Point(place.x, place.y), goal);
    }

    private boolean isAtGoal(Foothold place) {
        return Math.abs(place.x - goal.x()) <= box.halfWidth + graph.lattice.width() / 2
                && Math.abs(place.y - goal.y()) <= 0.75 * graph.lattice.height();
    }

    private List<PlatformMove> movesTo(Leg last) {
        List<PlatformMove> moves = new ArrayList<>();
        for (Leg leg = last; leg != null; leg = leg.from) {
            moves.add(Objects.requireNonNull(leg.move));
            if (complete && leg.from != null) {
                leg.from.to.onward = leg.move;
                leg.from.to.next = leg.to;
            }
        }
        Collections.reverse(moves);
        Foothold end = last.to;
        while (end.next != null && end.onward != null) {
            moves.add(end.onward);
            end = end.next;
        }
        double endY = complete && !end.onLadder ? physics.walk(end.x, end.y, goal.x()) : Double.NaN;
        if (!Double.isNaN(endY)) {
            moves.add(new PlatformMove(Gait.WALK, goal.x(), endY, 0, false));
        }
        return joined(moves);
    }

    /** Makes one move of each run of walks, or of climbs. */
    private static List<PlatformMove> joined(List<PlatformMove> moves) {
        List<PlatformMove> joined = new ArrayList<>();
        for (int i = 0; i < moves.size(); i++) {
            PlatformMove move = moves.get(i);
            if (move.isFlight() || i + 1 == moves.size() || moves.get(i + 1).gait() != move.gait()) {
                joined.add(move);
            }
        }
        return joined;
    }
}
