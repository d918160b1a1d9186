package dev.tilewright.render.light;

import dev.tilewright.tiled.Box;
import dev.tilewright.world.internal.collision.geometry.Convex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Joins shapes into the outline around them all. Sides that lie against each other go, or each tile of a wall would
 * shade the next, and sides that go on in a line become one.
 */
final class OutlineBuilder {
    private static final double STEPS_OF_A_PIXEL = 64;
    private static final double STEPS_OF_A_DIRECTION = 4096;

    private final Box area;
    private final Map<Line, List<Stop>> lines = new LinkedHashMap<>();
    private final Edges outline = new Edges();
    private final Edges sides = new Edges();

    /** A direction that points right or straight down, and a distance from the area's corner; all rounded. */
    private record Line(long x, long y, long offset) {}

    /** A place along a line where a side begins (1) or ends (-1) that goes forward or backward. */
    private record Stop(long along, double x, double y, int forward, int backward) {}

    /** For the part of the outline that lies in an area. */
    OutlineBuilder(Box area) {
        this.area = area;
    }

    /** Adds a shape whose origin is at x, y. */
    void add(Convex shape, double x, double y) {
        sides.length = 0;
        sides.add(shape, x, y);
        // The two sides of a line lie against each other too, and must stay.
        boolean thin = Math.abs(Edges.area(shape)) < 1e-6;
        for (int i = 0; i < sides.length; i += 4) {
            double[] at = sides.ends;
            if (thin) {
                keep(at[i], at[i + 1], at[i + 2], at[i + 3]);
            } else {
                file(at[i], at[i + 1], at[i + 2], at[i + 3]);
            }
        }
    }

    Edges build() {
        lines.values().forEach(this::walk);
        return outline;
    }

    private void file(double fromX, double fromY, double toX, double toY) {
        double length = Math.hypot(toX - fromX, toY - fromY);
        if (length < 1 / STEPS_OF_A_PIXEL) {
            return;
        }
        double x = (toX - fromX) / length;
        double y = (toY - fromY) / length;
        int sign = Math.abs(x) > 1e-6 ? (int) Math.signum(x) : (int) Math.signum(y);
        x *= sign;
        y *= sign;
        // The odd fraction keeps the offsets that grids have away from where rounding could go either way.
        long offset = Math.round(((fromX - area.x()) * y - (fromY - area.y()) * x) * STEPS_OF_A_PIXEL + 0.137);
        List<Stop> stops = lines.computeIfAbsent(
                new Line(Math.round(x * STEPS_OF_A_DIRECTION), Math.round(y * STEPS_OF_A_DIRECTION), offset),
                line -> new ArrayList<>());
        stops.add(new Stop(along(fromX, fromY, x, y), fromX, fromY, sign > 0 ? 1 : 0, sign > 0 ? 0 : -1));
        stops.add(new Stop(along(toX, toY, x, y), toX, toY, sign > 0 ? -1 : 0, sign > 0 ? 0 : 1));
    }

    private long along(double pointX, double pointY, double x, double y) {
        return Math.round(((pointX - area.x()) * x + (pointY - area.y()) * y) * STEPS_OF_A_PIXEL + 0.137);
    }

    /** Keeps the stretches of a line that have a solid on just one side. */
    private void walk(List<Stop> stops) {
        stops.sort(Comparator.comparingLong(Stop::along));
        int forward = 0;
        int backward = 0;
        int way = 0;
        Stop start = stops.get(0);
        for (int i = 0; i < stops.size(); i++) {
            Stop stop = stops.get(i);
            forward += stop.forward;
            backward += stop.backward;
            int next = Integer.signum(forward) - Integer.signum(backward);
            if (next != way && (i + 1 == stops.size() || stops.get(i + 1).along != stop.along)) {
                if (way > 0) {
                    keep(start.x, start.y, stop.x, stop.y);
                } else if (way < 0) {
                    keep(stop.x, stop.y, start.x, start.y);
                }
                way = next;
                start = stop;
            }
        }
    }

    /** Keeps what lies within the area, which does not take in its right and bottom sides. */
    private void keep(double fromX, double fromY, double toX, double toY) {
        double first = 0;
        double last = 1;
        for (int axis = 0; axis < 2; axis++) {
            double from = axis == 0 ? fromX - area.x() : fromY - area.y();
            double step = axis == 0 ? toX - fromX : toY - fromY;
            double size = axis == 0 ? area.width() : area.height();
            if (step != 0) {
                first = Math.max(first, Math.min(-from / step, (size - from) / step));
                last = Math.min(last, Math.max(-from / step, (size - from) / step));
            } else if (from < 0 || from >= size) {
                return;
            }
        }
        if (first < last) {
            double dx = toX - fromX;
            double dy = toY - fromY;
            outline.add(fromX + dx * first, fromY + dy * first, fromX + dx * last, fromY + dy * last);
        }
    }
}
