package dev.tilewright.world.internal.navigation;

import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.collision.BodyState;
import dev.tilewright.world.internal.collision.BoxCaster;
import dev.tilewright.world.internal.navigation.PlatformMove.Gait;
import dev.tilewright.world.internal.sim.EntityState;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a body with gravity through the moves of a route. It walks and climbs by {@code move}, and jumps by its velocity. */
final class PlatformPilot {
    /** How far above or below the end of a move it may be, and still have made it. */
    private static final double TOLERANCE = 2;

    private static final double LONGEST_FLIGHT = 5;

    @Saved("moves")
    private List<PlatformMove> moves = List.of();

    @Saved("next")
    private int next;

    /** Whether the moves lead to the goal, and not only as near as can be. */
    @Saved("complete")
    boolean complete;

    /** The seconds since the present flight began, or 0. */
    @Saved("flown")
    private double flown;

    /** Whether that has left the ground. */
    @Saved("aloft")
    private boolean aloft;

    /** How a tick has gone. */
    enum Progress {
        UNDER_WAY,
        ENDED,
        /** A move has failed, and the rest are dropped. */
        LOST,
        NO_WAY
    }

    /** The points that a body would pass on its way, with the arcs of its flights; null if there is no way. */
    static @Nullable List<Point> route(EntityState walker, Point goal, double speed) {
        BoxCaster box = new BoxCaster(walker, other -> false);
        PlatformPhysics physics = new PlatformPhysics(box, JumpAbility.of(walker, speed));
        PlatformPilot pilot = new PlatformPilot();
        List<Point> points = new ArrayList<>();
        Point at = middleOf(walker);
        if (!pilot.canPlan(walker)) {
            double floor =
                    physics.restingY(at.x(), at.y(), walker.map.plane.ground().height());
            if (Double.isNaN(floor)) {
                return null;
            }
            at = new Point(at.x(), floor);
            points.add(at);
        }
        pilot.plan(walker, at, box, null, goal, speed);
        if (!pilot.complete) {
            return null;
        }
        for (PlatformMove move : pilot.moves) {
            if (move.isFlight()) {
                physics.trace(move, at, points);
            }
            at = new Point(move.x(), move.y());
            points.add(at);
        }
        return points;
    }

    boolean hasMoves() {
        return next < moves.size();
    }

    /** Whether it stands or holds on, and is in the midst of no flight. */
    boolean canPlan(EntityState walker) {
        return flown == 0 && (walker.body().grounded || walker.body().climbing);
    }

    List<Point> ahead() {
        return moves.stream()
                .skip(next)
                .map(move -> new Point(move.x(), move.y()))
                .toList();
    }

    /** One tick on the way to a point, which it plans whenever it has no moves. One entity may be out of the way. */
    Progress travel(EntityState walker, @Nullable Entity excused, Point point, double speed, double seconds) {
        if (!hasMoves()) {
            if (!canPlan(walker)) {
                // One who has fallen off the map will never stand again.
                return walker.y() > walker.map.plane.ground().bottom() ? Progress.NO_WAY : Progress.UNDER_WAY;
            }
            plan(walker, middleOf(walker), new BoxCaster(walker, other -> other.api == excused), null, point, speed);
            if (!complete) {
                moves = List.of();
                return Progress.NO_WAY;
            }
        }
        return advance(walker, speed, seconds);
    }

    /** Plans the way to a target, and returns how many footholds that has looked at. */
    int planAfter(EntityState walker, EntityState target, double speed) {
        return plan(walker, middleOf(walker), Navigator.boxOf(walker, target), target, middleOf(target), speed);
    }

    /** Walks toward a target's x for a tick, unless that would take it off its floor. */
    void approach(EntityState walker, EntityState target, double speed, double seconds) {
        Entity api = walker.api;
        double dx = within(target.api.centerX() - api.centerX(), speed * seconds);
        PlatformPhysics physics = new PlatformPhysics(Navigator.boxOf(walker, target), JumpAbility.of(walker, speed));
        if (dx != 0
                && walker.body().grounded
                && !Double.isNaN(physics.walk(api.centerX(), api.centerY(), api.centerX() + dx + Math.signum(dx)))) {
            api.move(dx, 0);
        }
    }

    Progress advance(EntityState walker, double speed, double seconds) {
        Progress progress = Progress.ENDED;
        if (hasMoves() && moves.get(next).isFlight() && flown > 0 && hasLanded(moves.get(next), walker, seconds)) {
            finishMove();
        }
        if (hasMoves()) {
            PlatformMove move = moves.get(next);
            progress = switch (move.gait()) {
                case WALK -> walk(move, walker, speed * seconds);
                case CLIMB -> climb(move, walker, speed * seconds, walker.body().climbSpeed * seconds);
                default -> fly(move, walker, speed, seconds);
            };
            if (progress != Progress.UNDER_WAY) {
                finishMove();
            }
        }
        if (progress == Progress.LOST) {
            next = moves.size();
        }
        return hasMoves() ? Progress.UNDER_WAY : progress;
    }

    private int plan(
            EntityState walker, Point from, BoxCaster box, @Nullable EntityState chased, Point point, double speed) {
        Navigator navigator = Navigator.of(walker);
        PlatformGraph graph = navigator.graphFor(walker, chased, JumpAbility.of(walker, speed));
        PlatformPhysics physics = new PlatformPhysics(box, graph.ability);
        // One who stands on the very edge has no floor under his middle.
        Point goal = chased != null && chased.body != null && (chased.body.grounded || chased.body.climbing)
                ? new Point(point.x(), chased.collider().box().bottom() - box.halfHeight)
                : PlatformSearch.standingAt(point, physics, graph.lattice.height());
        PlatformSearch search = new PlatformSearch(graph, physics, goal);
        moves = search.from(
                from.x(),
                from.y(),
                walker.body().climbing,
                chased == null ? PlatformSearch.MOST_CASTS : PlatformSearch.MOST_CASTS_OF_A_CHASER);
        next = 0;
        complete = search.complete;
        navigator.charge(search.steps());
        return search.searched;
    }

    private void finishMove() {
        next++;
        flown = 0;
        aloft = false;
    }

    private static Progress walk(PlatformMove move, EntityState walker, double stride) {
        Entity api = walker.api;
        double from = api.centerX();
        walker.body().climbing = false;
        api.move(within(move.x() - from, stride), 0);
        if (Math.abs(move.x() - api.centerX()) < 1e-6) {
            return Math.abs(move.y() - api.centerY()) <= TOLERANCE ? Progress.ENDED : Progress.LOST;
        }
        return api.centerX() == from ? Progress.LOST : Progress.UNDER_WAY;
    }

    private static Progress climb(PlatformMove move, EntityState walker, double stride, double rise) {
        Entity api = walker.api;
        Point from = new Point(api.centerX(), api.centerY());
        api.body().setClimbing(true);
        if (walker.body().climbing) {
            walker.body().vy = 0;
            api.move(within(move.x() - from.x(), stride), within(move.y() - from.y(), rise));
        }
        if (Math.abs(move.x() - api.centerX()) < 1e-6 && Math.abs(move.y() - api.centerY()) < 0.01) {
            api.body().setClimbing(move.toLadder());
            return Progress.ENDED;
        }
        return from.equals(new Point(api.centerX(), api.centerY())) ? Progress.LOST : Progress.UNDER_WAY;
    }

    private Progress fly(PlatformMove move, EntityState walker, double speed, double seconds) {
        Entity api = walker.api;
        BodyState body = walker.body();
        double off = Math.abs(move.x() - api.centerX());
        if (flown == 0) {
            api.body().setClimbing(false);
            body.vy = 0 - move.launch();
            if (move.gait() == Gait.DROP) {
                body.drop();
            }
        } else if (!body.grounded) {
            aloft = true;
        } else if (body.vy >= 0
                && (off < 1e-6
                        || (aloft
                                && Math.abs(move.y() - api.centerY()) > TOLERANCE + off * PlatformPhysics.STEEPEST))) {
            return Progress.LOST;
        }
        flown += seconds;
        api.move(move.steer(api.centerX(), api.centerY(), body.vy, speed * seconds), 0);
        return flown > LONGEST_FLIGHT ? Progress.LOST : Progress.UNDER_WAY;
    }

    private static boolean hasLanded(PlatformMove move, EntityState walker, double seconds) {
        Entity api = walker.api;
        if (move.catches(api.centerX(), api.centerY(), walker.body().vy * seconds)) {
            api.body().setClimbing(true);
            walker.body().vy = walker.body().climbing ? 0 : walker.body().vy;
            return walker.body().climbing;
        }
        return walker.body().grounded
                && Math.abs(move.x() - api.centerX()) < 1e-6
                && Math.abs(move.y() - api.centerY()) <= TOLERANCE;
    }

    private static Point middleOf(EntityState entity) {
        return new Point(entity.api.centerX(), entity.api.centerY());
    }

    static double within(double value, double limit) {
        return Math.max(-limit, Math.min(limit, value));
    }
}
