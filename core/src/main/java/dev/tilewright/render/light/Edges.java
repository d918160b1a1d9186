package dev.tilewright.render.light;

import dev.tilewright.tiled.Point;
import dev.tilewright.world.internal.collision.geometry.Convex;
import java.util.Arrays;
import java.util.List;

/** Sides of solids. Each goes clockwise around its solid, so that (dy, -dx) points out of it. */
final class Edges {
    /** For each, the x and y of its start and of its end. */
    double[] ends = new double[16];

    int length;

    void add(double fromX, double fromY, double toX, double toY) {
        if (length == ends.length) {
            ends = Arrays.copyOf(ends, 2 * length);
        }
        ends[length] = fromX;
        ends[length + 1] = fromY;
        ends[length + 2] = toX;
        ends[length + 3] = toY;
        length += 4;
    }

    /** Adds the sides of a shape whose origin is at x, y. */
    void add(Convex shape, double x, double y) {
        if (shape.isBox()) {
            add(x + shape.left, y + shape.top, x + shape.right, y + shape.top);
            add(x + shape.right, y + shape.top, x + shape.right, y + shape.bottom);
            add(x + shape.right, y + shape.bottom, x + shape.left, y + shape.bottom);
            add(x + shape.left, y + shape.bottom, x + shape.left, y + shape.top);
            return;
        }
        List<Point> corners = shape.corners();
        boolean clockwise = area(shape) >= 0;
        for (int i = 0; i < corners.size(); i++) {
            Point from = corners.get(clockwise ? i : (i + 1) % corners.size());
            Point to = corners.get(clockwise ? (i + 1) % corners.size() : i);
            add(x + from.x(), y + from.y(), x + to.x(), y + to.y());
        }
    }

    /** Adds those of others that may reach into a box, less a point. */
    void addNear(Edges others, double left, double top, double right, double bottom, double x, double y) {
        double[] at = others.ends;
        for (int i = 0; i < others.length; i += 4) {
            if ((at[i] >= left || at[i + 2] >= left)
                    && (at[i] <= right || at[i + 2] <= right)
                    && (at[i + 1] >= top || at[i + 3] >= top)
                    && (at[i + 1] <= bottom || at[i + 3] <= bottom)) {
                add(at[i] - x, at[i + 1] - y, at[i + 2] - x, at[i + 3] - y);
            }
        }
    }

    /** Negative if its corners go anticlockwise, and 0 for a line. */
    static double area(Convex shape) {
        if (shape.isBox()) {
            return (shape.right - shape.left) * (shape.bottom - shape.top);
        }
        List<Point> corners = shape.corners();
        double twice = 0;
        for (int i = 0; i < corners.size(); i++) {
            Point from = corners.get(i);
            Point to = corners.get((i + 1) % corners.size());
            twice += from.x() * to.y() - from.y() * to.x();
        }
        return twice / 2;
    }
}
