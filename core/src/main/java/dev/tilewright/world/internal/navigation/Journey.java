package dev.tilewright.world.internal.navigation;

import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.Numbers;
import dev.tilewright.world.internal.navigation.PlatformPilot.Progress;
import dev.tilewright.world.internal.sim.Doorway;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.state.SavedKind;
import dev.tilewright.world.internal.time.Scheduler;
import dev.tilewright.world.time.Activity;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks to a named place on any map, one map at a time. The map that the walker is on ticks meanwhile. */
@SavedKind("journey")
public final class Journey extends Walk {
    private static final int TICKS_BEFORE_REPLANNING = 30;

    /** It gives up when it has found no way so many times in a row, as something may be in the way for a moment. */
    private static final int MOST_FAILURES = 5;

    @Saved("map")
    private String map = "";

    @Saved("place")
    private String place = "";

    /** The map that the points are on, or the empty text if there are none. */
    @Saved("plannedOn")
    private String plannedOn = "";

    /** The exit that the points lead to, or the empty text if they lead to the place. */
    @Saved("exit")
    private String exit = "";

    /** The exits that it has taken or could not reach, so that it never goes round in circles. */
    @Saved("closed")
    private List<String> closed = List.of();

    /** The ticks for which it has been blocked, or if negative those that it waits before it looks for a way again. */
    @Saved("ticksStuck")
    private int ticksStuck;

    @Saved("failures")
    private int failures;

    /** For a body with gravity, whose points are only the end of the stretch and any step over a border. */
    @Saved("pilot")
    private @Nullable PlatformPilot pilot;

    Journey() {}

    /** Sets an entity on its way, in place of any other walk. */
    public static Activity begin(EntityState walker, String map, String place, double speed) {
        Simulation simulation = walker.simulation();
        Journey journey = new Journey();
        journey.speed = Numbers.size("the speed of walkTo", speed);
        journey.map = simulation.maps.require(map);
        journey.place = place;
        if (walker.map.holdsSystems()) {
            throw new IllegalArgumentException("a system is on no map, and cannot walk");
        }
        MapInstance goal = simulation.maps.open(journey.map);
        if (goal.placeOf(place) == null && simulation.maps.load(journey.map).placeOf(place) == null) {
            throw new IllegalArgumentException(journey.map + " has no object named " + Wording.quote(place)
                    + Wording.didYouMean(
                            place,
                            goal.tileMap().objects().stream()
                                    .map(MapObject::name)
                                    .toList()));
        }
        Scheduler scheduler = walker.scheduler();
        Walk.end(walker.api);
        scheduler.add(journey);
        simulation.active.wake(walker.map);
        return journey;
    }

    public static boolean isOn(EntityState entity) {
        return entity.scheduler != null && entity.scheduler.first(Journey.class) != null;
    }

    @Override
    public List<Point> course() {
        return pilot != null ? pilot.ahead() : ahead();
    }

    @Override
    public void tick(Entity owner) {
        EntityState walker = EntityState.of(owner);
        if (!plannedOn.equals(walker.map.path()) && !isCrossing(walker) && !plan(walker)) {
            return;
        }
        double step = speed * seconds(owner);
        if (pilot != null) {
            leap(walker, pilot, step);
            return;
        }
        for (; next < count(); next++) {
            double dx = xOf(next) - owner.centerX();
            double dy = yOf(next) - owner.centerY();
            double distance = Math.sqrt(dx * dx + dy * dy);
            if (owner.moveToward(xOf(next), yOf(next), step) != null) {
                blocked(walker);
                return;
            }
            if (distance >= step && distance > 0) {
                return;
            }
            step -= distance;
        }
        arrive(walker);
    }

    private void leap(EntityState walker, PlatformPilot moves, double step) {
        if (step == 0) {
            return;
        }
        if (next > 0) {
            stepOverBorder(walker, step);
            return;
        }
        Entity thing = exit.isEmpty() ? walker.map.members.index.named(place) : null;
        Progress progress = moves.travel(walker, thing, new Point(xOf(0), yOf(0)), speed, seconds(walker.api));
        if (progress == Progress.ENDED && ++next == count()) {
            arrive(walker);
        } else if (progress == Progress.NO_WAY || (progress == Progress.LOST && ++failures >= MOST_FAILURES)) {
            if (exit.isEmpty()) {
                finish(false);
            }
            closed = with(exit);
            plannedOn = "";
        }
    }

    /** Sideways it walks, and up or down it climbs. */
    private void stepOverBorder(EntityState walker, double step) {
        Entity api = walker.api;
        boolean climbs = Math.abs(yOf(1) - yOf(0)) > Math.abs(xOf(1) - xOf(0));
        double left = climbs ? yOf(1) - api.centerY() : xOf(1) - api.centerX();
        double part = PlatformPilot.within(left, climbs ? walker.body().climbSpeed * seconds(api) : step);
        if (climbs) {
            api.body().setClimbing(true);
            walker.body().vy = 0;
        }
        boolean stopped = api.move(climbs ? 0 : part, climbs ? part : 0) != null;
        if (part == left) {
            arrive(walker);
        } else if (stopped || (climbs && !walker.body().climbing)) {
            blocked(walker);
        }
    }

    /** A seamless world hands it over in the middle of its last step, which it should still finish. */
    private boolean isCrossing(EntityState walker) {
        return walker.map.world() != null
                && exit.equals(plannedOn + " to " + walker.map.path())
                && next == count() - 1
                && ticksStuck == 0;
    }

    private void blocked(EntityState walker) {
        if (next == count() - 1 && isAtEnd(walker)) {
            arrive(walker);
        } else if (++ticksStuck >= TICKS_BEFORE_REPLANNING) {
            plannedOn = "";
            ticksStuck = 0;
        }
    }

    /** Whether it has run into the very place or door that it is walking to. */
    private boolean isAtEnd(EntityState walker) {
        MapExits.MapExit out = exit.isEmpty() ? null : new MapExits(walker.simulation).find(plannedOn, exit);
        Box goal =
                exit.isEmpty() ? walker.map.placeOf(place) : out != null && out.arrival() != null ? out.area() : null;
        return goal != null && isBeside(walker, goal);
    }

    /** Finds the points of the next stretch, and says whether there are any. */
    private boolean plan(EntityState walker) {
        if (ticksStuck < 0) {
            ticksStuck++;
            return false;
        }
        if (!plannedOn.isEmpty() && !exit.isEmpty()) {
            closed = with(exit);
        }
        List<Point> way = walker.map.path().equals(map) ? toPlace(walker) : toExit(walker);
        if (way == null) {
            plannedOn = "";
            ticksStuck = -TICKS_BEFORE_REPLANNING;
            if (++failures >= MOST_FAILURES) {
                finish(false);
            }
            return false;
        }
        pilot = JumpAbility.isNeededBy(walker) ? new PlatformPilot() : null;
        setPoints(pilot == null ? way : way.subList(Math.max(0, way.size() - 2), way.size()));
        plannedOn = walker.map.path();
        failures = 0;
        ticksStuck = 0;
        return true;
    }

    private @Nullable List<Point> toPlace(EntityState walker) {
        exit = "";
        Box goal = walker.map.placeOf(place);
        return goal == null ? null : routeTo(walker, goal, walker.map.members.index.named(place));
    }

    private @Nullable List<Point> toExit(EntityState walker) {
        Simulation simulation = walker.simulation;
        MapExits exits = new MapExits(simulation);
        List<String> tried = new ArrayList<>(closed);
        for (MapExits.MapExit out; (out = exits.toward(walker.map.path(), map, tried)) != null; tried.add(out.key())) {
            List<Point> way = out.arrival() != null
                    ? routeTo(walker, out.area(), doorAt(walker, out.area()))
                    : new BorderCrossing(walker, simulation.maps.load(out.to()), out.area()).way(speed);
            if (way != null) {
                exit = out.key();
                return way;
            }
        }
        return null;
    }

    private void arrive(EntityState walker) {
        if (exit.isEmpty()) {
            finish(true);
            return;
        }
        Simulation simulation = walker.simulation;
        MapExits.MapExit out =
                plannedOn.equals(walker.map.path()) ? new MapExits(simulation).find(plannedOn, exit) : null;
        closed = with(exit);
        plannedOn = "";
        if (out == null) {
            return;
        }
        String arrival = out.arrival();
        boolean leads = simulation.players.first() == walker;
        if (arrival != null && leads) {
            simulation.transitions.request(out.to(), arrival);
        } else if (arrival != null) {
            simulation.transfers.request(walker, out.to(), arrival);
        } else if (!leads && walker.map.world() == null) {
            Point there = new BorderCrossing(walker, simulation.maps.load(out.to()), out.area())
                    .onNext(new Point(walker.x(), walker.y()));
            simulation.transfers.request(walker, out.to(), there.x(), there.y());
        }
    }

    private List<String> with(String key) {
        return closed.contains(key)
                ? closed
                : Stream.concat(closed.stream(), Stream.of(key)).toList();
    }

    private static @Nullable Entity doorAt(EntityState walker, Box area) {
        return walker.map.members.index.ofClass(Doorway.class).present().stream()
                .filter(door -> EntityState.of(door).collider().box().equals(area))
                .findFirst()
                .orElse(null);
    }

    /** The thing at the end may be solid itself, as a bed is. */
    private static @Nullable List<Point> routeTo(EntityState walker, Box goal, @Nullable Entity thing) {
        Point middle = new Point(goal.x() + goal.width() / 2, goal.y() + goal.height() / 2);
        return JumpAbility.isNeededBy(walker) ? List.of(middle) : Navigator.route(walker.api, thing, middle);
    }

    private static boolean isBeside(EntityState walker, Box goal) {
        Box own = walker.collider().box();
        return own.right() + 1 >= goal.x()
                && own.x() - 1 <= goal.right()
                && own.bottom() + 1 >= goal.y()
                && own.y() - 1 <= goal.bottom();
    }
}
