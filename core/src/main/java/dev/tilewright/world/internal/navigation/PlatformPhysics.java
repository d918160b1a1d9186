package dev.tilewright.world.internal.navigation;

import dev.tilewright.tiled.Point;
import dev.tilewright.world.internal.collision.BoxCaster;
import dev.tilewright.world.internal.navigation.PlatformMove.Gait;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tries the moves of a body with gravity in thought, against the real shapes. Points are those of its middle. */
final class PlatformPhysics {
    /** How far the steepest floor falls in a pixel. */
    static final double STEEPEST = 1.2;

    private static final double LONGEST_FLIGHT = 4;
    private static final int TICKS_OF_A_CHORD = 3;

    final BoxCaster box;
    private final JumpAbility ability;

    PlatformPhysics(BoxCaster box, JumpAbility ability) {
        this.box = box;
        this.ability = ability;
        box.landsOnLadders = true;
    }

    /** The y at which it comes to stand if it is let down by up to a depth, or NaN. */
    double restingY(double x, double y, double depth) {
        double share = box.cast(x, y, 0, depth);
        return share < 1 && box.metFloor() ? y + share * depth : Double.NaN;
    }

    /** The y at which a short walk ends, over slopes and low edges; NaN if it meets a wall or leaves the floor. */
    double walk(double fromX, double fromY, double toX) {
        double x = fromX;
        double y = fromY;
        double slope = 0;
        for (int contacts = 0; contacts < 4; contacts++) {
            double dx = toX - x;
            double share = box.cast(x, y, dx, dx * slope);
            x += dx * share;
            y += dx * slope * share;
            if (share == 1) {
                return restingY(toX, y, Math.abs(toX - fromX) * STEEPEST + ability.step() + 0.01);
            }
            if (box.metFloor()) {
                slope = box.slope();
            } else if (y > fromY - ability.step() || slope != 0) {
                slope = 0;
                y -= ability.step() * box.cast(x, y, 0, -ability.step());
            }
        }
        return Double.NaN;
    }

    /** Whether a ladder leads all the way between two heights that are about a cell apart. */
    boolean climbs(double x, double fromY, double toY) {
        return ability.climb() > 0
                && box.hasLadder(x, Math.max(fromY, toY), 0)
                && box.hasLadder(x, Math.min(fromY, toY), 0.5)
                && isFreeOfSolids(x, fromY, toY - fromY);
    }

    /** The gentlest way through the air from one place to another, if there is any. */
    @Nullable
    PlatformMove flight(double x, double y, double toX, double toY, boolean toLadder) {
        List<PlatformMove> tries = new ArrayList<>();
        if (toY > y) {
            tries.add(new PlatformMove(Gait.JUMP, toX, toY, 0, toLadder));
            if (isFreeOfSolids(x, y, 1)) {
                tries.add(new PlatformMove(Gait.DROP, toX, toY, 0, toLadder));
            }
        }
        double launch = ability.launchFor(Math.abs(toX - x), toY - y);
        if (launch < ability.jump()) {
            tries.add(new PlatformMove(Gait.JUMP, toX, toY, launch, toLadder));
        }
        if (ability.jump() > 0) {
            tries.add(new PlatformMove(Gait.JUMP, toX, toY, ability.jump(), toLadder));
            if (toY < y && toX != x) {
                tries.add(new PlatformMove(Gait.VAULT, toX, toY, ability.jump(), toLadder));
            }
        }
        return tries.stream()
                .filter(move -> flies(move, x, y, null))
                .findFirst()
                .orElse(null);
    }

    /** Adds points of the arc of a flight, short of its end. */
    void trace(PlatformMove move, Point from, List<Point> arc) {
        flies(move, from.x(), from.y(), arc);
    }

    /** Tick by tick, as {@link PlatformPilot} and the body will do it: first to the side, and then by the velocity. */
    private boolean flies(PlatformMove move, double fromX, double fromY, @Nullable List<Point> arc) {
        double dt = ability.dt();
        double x = fromX;
        double y = move.gait() == Gait.DROP ? fromY + 1 : fromY;
        double vy = -move.launch();
        boolean aloft = move.gait() == Gait.DROP;
        for (double time = 0;
                time < LONGEST_FLIGHT && y < move.y() + (vy < 0 ? Double.POSITIVE_INFINITY : 2 + vy * dt);
                time += dt) {
            if (move.catches(x, y, vy * dt)) {
                return true;
            }
            double dx = move.steer(x, y, vy, ability.speed() * dt);
            Point beside = aside(x, y, dx, !aloft);
            double across = beside.x() - x;
            x = beside.x();
            y = beside.y();
            vy += ability.gravity() * dt;
            vy = ability.maxFall() > 0 ? Math.min(vy, ability.maxFall()) : vy;
            double share = box.cast(x, y, 0, vy * dt);
            y += vy * dt * share;
            boolean stands = share < 1 && vy > 0;
            if (stands && (aloft || Math.abs(across) < 1e-6)) {
                return !move.toLadder() && Math.abs(x - move.x()) < 1e-6 && Math.abs(y - move.y()) < 0.5;
            }
            if (arc != null && Math.round(time / dt) % TICKS_OF_A_CHORD == 0) {
                arc.add(new Point(x, y));
            }
            aloft |= !stands;
            vy = share < 1 ? 0 : vy;
        }
        return false;
    }

    /** Where a level move ends. It goes up a slope that it meets, and one from the ground keeps to that. */
    private Point aside(double x, double y, double dx, boolean grounded) {
        double walked = grounded && dx != 0 ? walk(x, y, x + dx) : Double.NaN;
        if (dx == 0 || !Double.isNaN(walked)) {
            return new Point(x + dx, dx == 0 ? y : walked);
        }
        double level = dx * box.cast(x, y, dx, 0);
        if (level == dx || !box.metFloor()) {
            return new Point(x + level, y);
        }
        double slope = box.slope();
        double rest = (dx - level) * box.cast(x + level, y, dx - level, (dx - level) * slope);
        return new Point(x + level + rest, y + rest * slope);
    }

    private boolean isFreeOfSolids(double x, double y, double dy) {
        box.landsOnPlatforms = false;
        box.landsOnLadders = false;
        boolean free = box.cast(x, y, 0, dy) == 1;
        box.landsOnPlatforms = true;
        box.landsOnLadders = true;
        return free;
    }
}
