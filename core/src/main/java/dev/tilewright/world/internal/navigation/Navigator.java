package dev.tilewright.world.internal.navigation;

import dev.tilewright.Difference;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.collision.BodyState;
import dev.tilewright.world.internal.collision.BoxCaster;
import dev.tilewright.world.internal.collision.Collider;
import dev.tilewright.world.internal.sim.Attachment;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.Plane;
import dev.tilewright.world.internal.sim.Simulation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the routes of one plane. What the tiles leave open is cached, which nothing can tell. Searches are shared, but only
 * within a tick, so none is state: what a walker keeps of one is in its {@link Walk}.
 */
public final class Navigator {
    /** The most points that one search looks at. */
    static final int MOST_POINTS = 60_000;

    static final int STEPS_OF_A_POINT = 150;
    static final int STEPS_OF_A_CAST = 60;

    /** The work after which chasers begin no more searches in a tick, unless they have waited. */
    private static final long STEPS_OF_A_TICK = 10_000L * STEPS_OF_A_POINT;

    /** In pixels a second, for the jumps of a route that states no speed. */
    private static final double USUAL_SPEED = 100;

    private static final int MOST_GRIDS = 32;
    private static final int MOST_CHUNKS = 4096;

    private final Plane plane;
    private final Simulation simulation;
    private final Box ground;
    private final TileCosts costs;
    private final Map<WalkerShape, NavGrid> grids = new HashMap<>();
    private boolean costsAreStale = true;

    // These last for a tick.
    private final Map<Pursuit, FlowField> fields = new HashMap<>();
    private final Map<Pursuit, PlatformGraph> graphs = new HashMap<>();
    private long tick = -1;
    private long spent;

    /** All that decides which tiles are in an entity's way. */
    private record WalkerShape(
            NavigationGrid lattice, double halfWidth, double halfHeight, List<String> ignored, List<String> collided) {}

    /** What chasers must have in common to share a search. Only those with gravity have abilities. */
    private record Pursuit(
            EntityState target, WalkerShape shape, @Nullable JumpAbility ability) {}

    /** What a search gave, and how many points it had looked at by then. */
    record Finding(@Nullable Route route, int searched) {}

    public Navigator(Plane plane, Simulation simulation) {
        this.plane = plane;
        this.simulation = simulation;
        ground = plane.ground();
        costs = new TileCosts(plane, simulation.settings.reserved());
        plane.collision().watchTiles(this::forget);
    }

    /** The navigator of an entity's plane, ready for a search. */
    static Navigator of(EntityState walker) {
        walker.simulation.unpacker.unpack(walker.map);
        Navigator navigator = walker.map.plane.navigator();
        navigator.prepare();
        return navigator;
    }

    /** The points that an entity's middle goes through after its own, or null if no way is found. One entity may be out of the way. */
    static @Nullable List<Point> route(Entity entity, @Nullable Entity excused, Point goal) {
        EntityState walker = EntityState.of(entity);
        if (!walker.simulation.release.has(Difference.PATHFINDING)) {
            return new LegacyPathfinder(entity, excused, goal, MOST_POINTS).find();
        }
        BoxCaster box = new BoxCaster(walker, other -> other.api == excused);
        Route route = of(walker).find(walker, box, goal, null, Double.POSITIVE_INFINITY).route;
        return route == null ? null : route.points();
    }

    /** The same for a script. A body with gravity gets the way that it would take at a speed, or else at that of its walk. */
    public static @Nullable List<Point> route(Entity entity, Point goal, @Nullable Double speed) {
        EntityState walker = EntityState.of(entity);
        if (!JumpAbility.isNeededBy(walker)) {
            return route(entity, null, goal);
        }
        Walk walk = Walk.of(entity);
        return PlatformPilot.route(walker, goal, speed != null ? speed : walk != null ? walk.speed : USUAL_SPEED);
    }

    /** The box of a chaser, which plans no way round its target or other chasers, nor round what is attached to those. */
    static BoxCaster boxOf(EntityState chaser, EntityState target) {
        return new BoxCaster(
                chaser,
                other -> Attachment.rootOf(other) == Attachment.rootOf(target)
                        || Walk.of(Attachment.rootOf(other).api) instanceof Chase);
    }

    /** Drops this tick's searches. */
    public void endTick() {
        fields.clear();
        graphs.clear();
        spent = 0;
    }

    /** Whether a chaser may plan now. The longer it has waited the more it may add to a tick, so none waits for ever. */
    boolean hasTimeFor(EntityState chaser, EntityState target, int waited) {
        return spent < STEPS_OF_A_TICK * (1 + waited / 8)
                || fields.containsKey(new Pursuit(target, shapeOf(chaser, NavigationGrid.of(chaser)), null));
    }

    /** So many pixels of a chaser's way, with no points if it can go straight. */
    Finding pursue(EntityState chaser, EntityState target, double length) {
        return find(
                chaser, boxOf(chaser, target), new Point(target.api.centerX(), target.api.centerY()), target, length);
    }

    /** The ledges of a body with gravity. Those who chase one target share them, and the ways that were found. */
    PlatformGraph graphFor(EntityState walker, @Nullable EntityState chased, JumpAbility ability) {
        Box cell = walker.map.tileMap().geometry().cellBox(0, 0);
        NavigationGrid lattice = new NavigationGrid(0, 0, cell.width() / 2, cell.height());
        return chased == null
                ? new PlatformGraph(lattice, ground, ability, costs)
                : graphs.computeIfAbsent(
                        new Pursuit(chased, shapeOf(walker, lattice), ability),
                        any -> new PlatformGraph(lattice, ground, ability, costs));
    }

    void charge(long steps) {
        simulation.costs.work(steps);
        spent += steps;
    }

    private Finding find(EntityState walker, BoxCaster box, Point goal, @Nullable EntityState chased, double length) {
        Point start = new Point(walker.api.centerX(), walker.api.centerY());
        NavigationGrid lattice = NavigationGrid.of(walker);
        Route route = straight(start, goal, gridOf(shapeOf(walker, lattice), box), box, chased != null);
        int searched = 0;
        for (int round = 0; round < 2 && route == null && searched < MOST_POINTS; round++) {
            WalkerShape shape = shapeOf(walker, round == 0 ? lattice : lattice.halved());
            NavGrid grid = gridOf(shape, box);
            FlowField field = chased == null
                    ? new FlowField(grid, goal, box)
                    : fields.computeIfAbsent(new Pursuit(chased, shape, null), any -> new FlowField(grid, goal, box));
            long before = workOf(field);
            route = field.wayFrom(start, length, MOST_POINTS - searched, box);
            route = route == null ? null : route.tightened(grid, box);
            charge(workOf(field) - before);
            searched += route != null ? field.searched : Math.max(field.searched, field.reachability.covered());
        }
        charge(STEPS_OF_A_POINT + STEPS_OF_A_CAST * box.casts);
        return new Finding(route, searched);
    }

    /** The straight way, if it is free and nothing could be cheaper. */
    private @Nullable Route straight(Point start, Point goal, NavGrid grid, BoxCaster box, boolean chasing) {
        double distance = Route.distance(start, goal);
        double near = 2 * (grid.lattice.width() + grid.lattice.height() + box.halfWidth + box.halfHeight);
        // In a maze the first few cells settle it, for far less than the whole way costs.
        if (distance > 2 * near
                && box.cast(
                                start.x(),
                                start.y(),
                                (goal.x() - start.x()) * near / distance,
                                (goal.y() - start.y()) * near / distance)
                        < 1) {
            return null;
        }
        Point end = Route.endFrom(start, goal, box);
        if (end == null
                || (distance > grid.lattice.width()
                        && Route.costOfLine(start, goal, grid, box) > distance * costs.least() * (1 + 1e-6))) {
            return null;
        }
        return new Route(chasing ? List.of() : List.of(end), true);
    }

    private static long workOf(FlowField field) {
        return (long) STEPS_OF_A_POINT * (field.searched + field.reachability.work) + 6 * field.reordered;
    }

    private static WalkerShape shapeOf(EntityState walker, NavigationGrid lattice) {
        Collider collider = walker.collider();
        BodyState body = walker.body;
        return new WalkerShape(
                lattice,
                (collider.right - collider.left) / 2,
                (collider.bottom - collider.top) / 2,
                body == null ? List.of() : body.ignored,
                body == null ? List.of() : body.collided);
    }

    private NavGrid gridOf(WalkerShape shape, BoxCaster box) {
        return grids.computeIfAbsent(shape, any -> new NavGrid(shape.lattice, ground, box, costs));
    }

    private void prepare() {
        plane.collision().settleTiles();
        if (tick != simulation.tick()) {
            tick = simulation.tick();
            endTick();
        }
        int chunks = 0;
        for (NavGrid grid : grids.values()) {
            chunks += grid.size();
        }
        if (grids.size() > MOST_GRIDS || chunks > MOST_CHUNKS) {
            grids.clear();
        }
        if (costsAreStale) {
            costsAreStale = false;
            costs.refresh();
        }
    }

    private void forget(Box area) {
        grids.values().forEach(grid -> grid.forget(area));
        fields.clear();
        graphs.clear();
        costsAreStale = true;
    }
}
