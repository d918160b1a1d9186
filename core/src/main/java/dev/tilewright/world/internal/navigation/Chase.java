package dev.tilewright.world.internal.navigation;

import dev.tilewright.Difference;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.Numbers;
import dev.tilewright.world.internal.collision.SpatialQueries;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.state.SavedKind;
import dev.tilewright.world.motion.Hit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks after an entity: straight where the way is free, and else by a route that is planned afresh now and then. */
@SavedKind("chase")
public final class Chase extends Walk {
    /** The ticks between two plans. */
    private static final int BEAT = 16;

    private static final int MOST_BEATS = 4;

    /** A search of up to so many points, or footholds, may be made on every beat. */
    private static final int CHEAP_SEARCH = 8000;

    private static final int CHEAP_FOOTHOLDS = 300;

    private static final int MOST_POINTS_ALONE = 4000;
    private static final int TICKS_BETWEEN_PLANS_ALONE = 20;

    @Saved("target")
    private @Nullable Entity target;

    /** The tick of its next plan. */
    @Saved("planAt")
    private long planAt;

    /** The ticks in which that was due, and others had used up the time. */
    @Saved("waited")
    private int waited;

    /** Whether its points end short of the target. */
    @Saved("partial")
    private boolean partial;

    /** Whether it keeps to its beat even when it is held up. */
    @Saved("patient")
    private boolean patient;

    /** For a body with gravity. */
    @Saved("pilot")
    private @Nullable PlatformPilot pilot;

    /** In a game of 0.1. */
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
        List<Point> course = new ArrayList<>(pilot != null ? pilot.ahead() : ahead());
        if (target != null) {
            course.add(new Point(target.centerX(), target.centerY()));
        }
        return course;
    }

    @Override
    public void tick(Entity owner) {
        EntityState chaser = EntityState.of(owner);
        if (target == null || !chaser.map.plane.holds(EntityState.of(target))) {
            cancel();
            return;
        }
        double step = speed * seconds(owner);
        if (!chaser.simulation.release.has(Difference.PATHFINDING)) {
            planAlone(owner, target);
            walk(owner, target, step);
        } else if (step > 0 && JumpAbility.isNeededBy(chaser)) {
            leap(chaser, EntityState.of(target));
        } else if (step > 0) {
            pilot = null;
            if (isTurnOf(chaser, EntityState.of(target))) {
                plan(chaser, EntityState.of(target), step);
            }
            if (!walk(owner, target, step)) {
                hurry();
            }
        }
    }

    /** Returns false if its plan has run out, or has proved wrong. */
    private boolean walk(Entity owner, Entity after, double step) {
        double left = stepAlong(owner, step);
        if (left < 0 || partial) {
            return left == UNDER_WAY;
        }
        Hit hit = owner.moveToward(after.centerX(), after.centerY(), left);
        return hit == null || hit.entity() == after;
    }

    private void leap(EntityState chaser, EntityState after) {
        pilot = pilot != null ? pilot : new PlatformPilot();
        if (pilot.canPlan(chaser) && isTurnOf(chaser, after)) {
            int searched = pilot.planAfter(chaser, after, speed);
            planLater(chaser, after, searched > CHEAP_FOOTHOLDS, !pilot.complete);
        }
        if (!pilot.hasMoves()) {
            pilot.approach(chaser, after, speed, seconds(chaser.api));
        } else if (pilot.advance(chaser, speed, seconds(chaser.api)) == PlatformPilot.Progress.LOST) {
            hurry();
        }
    }

    private boolean isTurnOf(EntityState chaser, EntityState after) {
        return chaser.simulation.tick() >= planAt && Navigator.of(chaser).hasTimeFor(chaser, after, waited++);
    }

    /** It keeps only as much of the way as it can walk before the next plan, and a little more. */
    private void plan(EntityState chaser, EntityState after, double step) {
        Navigator.Finding found = Navigator.of(chaser).pursue(chaser, after, step * (MOST_BEATS + 1) * BEAT);
        Route route = found.route();
        setPoints(route == null ? List.of() : route.points());
        partial = route != null && !route.complete();
        planLater(chaser, after, route == null || found.searched() > CHEAP_SEARCH, partial);
    }

    /**
     * All who chase one target plan on its beats, and so share a search. Those who are far from it take turns, each on one
     * beat of several. After a dear or vain search, all wait for the same late beat.
     */
    private void planLater(EntityState chaser, EntityState after, boolean dear, boolean far) {
        long turn = far && !dear ? chaser.sequence * BEAT : 0;
        planAt = nextBeat(after, dear || far ? MOST_BEATS * BEAT : BEAT, turn);
        waited = 0;
        patient = dear;
    }

    /** Plans sooner than the next beat, unless searches are dear. */
    private void hurry() {
        if (!patient && target != null) {
            planAt = Math.min(planAt, nextBeat(EntityState.of(target), BEAT / 2, 0));
        }
    }

    /** Different targets have their beats on different ticks. */
    private static long nextBeat(EntityState after, int ticks, long shift) {
        long now = after.simulation.tick();
        return now + ticks - Math.floorMod(now + 7 * after.sequence + shift, ticks);
    }

    /** As in 0.1: straight where the way is free, and else by a short search of its own. */
    private void planAlone(Entity owner, Entity after) {
        Point goal = new Point(after.centerX(), after.centerY());
        SpatialQueries queries = EntityState.of(owner).map.collision().queries();
        if (queries.freeShare(owner, after, owner.centerX(), owner.centerY(), goal.x(), goal.y()) == 1) {
            points = List.of();
            ticksToPlan = 0;
        } else if (--ticksToPlan <= 0) {
            List<Point> way = new LegacyPathfinder(owner, after, goal, MOST_POINTS_ALONE).find();
            setPoints(way == null ? List.of() : way);
            ticksToPlan = (way == null ? 3 : 1) * TICKS_BETWEEN_PLANS_ALONE + Math.floorMod(owner.id(), 11);
        }
    }
}
