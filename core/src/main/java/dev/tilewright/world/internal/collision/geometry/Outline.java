package dev.tilewright.world.internal.collision.geometry;

import com.badlogic.gdx.math.EarClippingTriangulator;
import com.badlogic.gdx.utils.ShortArray;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Point;
import dev.tilewright.tiled.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The edge of one of Tiled's shapes as points, which can be carried to the ground and then cut into convex pieces. */
public record Outline(List<Point> points, boolean closed) {
    /** Cutting takes time with the square of the corners or worse, so a polygon with more is only a fence. */
    private static final int MOST_CORNERS = 2000;

    /** A convex shape is tested against each of its sides, so one with more corners is cut up as well. */
    private static final int MOST_SIDES = 160;

    /** A shape of the given size, counted from the top left of its box. */
    public static Outline of(Shape shape, double width, double height) {
        if (shape instanceof Shape.Polygon polygon && !polygon.points().isEmpty()) {
            return new Outline(polygon.points(), true);
        }
        if (shape instanceof Shape.Polyline line && !line.points().isEmpty()) {
            return new Outline(line.points(), false);
        }
        if (shape instanceof Shape.Ellipse) {
            return rounded(width, height, width / 2, height / 2);
        }
        double radius = Math.min(width, height) / 2;
        return shape instanceof Shape.Capsule
                ? rounded(width, height, radius, radius)
                : new Outline(new Box(0, 0, width, height).corners(), true);
    }

    public Outline map(UnaryOperator<Point> change) {
        List<Point> changed = new ArrayList<>(points.size());
        points.forEach(point -> changed.add(change.apply(point)));
        return new Outline(changed, closed);
    }

    public Outline moved(double x, double y) {
        return map(point -> new Point(point.x() + x, point.y() + y));
    }

    /** Turned clockwise around the origin. Quarter turns are exact. */
    public Outline turned(double degrees) {
        double radians = Math.toRadians(degrees);
        double cos = degrees % 90 == 0 ? Math.rint(StrictMath.cos(radians)) : StrictMath.cos(radians);
        double sin = degrees % 90 == 0 ? Math.rint(StrictMath.sin(radians)) : StrictMath.sin(radians);
        return map(point -> new Point(point.x() * cos - point.y() * sin, point.x() * sin + point.y() * cos));
    }

    public List<Convex> pieces() {
        List<Point> corners = distinct();
        if (corners.size() <= 2 || (closed && corners.size() <= MOST_SIDES && isConvex(corners))) {
            return List.of(Convex.of(corners));
        }
        List<Convex> pieces = new ArrayList<>();
        if (closed && corners.size() <= MOST_CORNERS) {
            addTriangles(corners, pieces);
        } else {
            for (int i = closed ? 0 : 1; i < corners.size(); i++) {
                pieces.add(Convex.of(List.of(corners.get(Math.floorMod(i - 1, corners.size())), corners.get(i))));
            }
        }
        return pieces;
    }

    private List<Point> distinct() {
        List<Point> corners = new ArrayList<>();
        for (Point point : points) {
            if (corners.isEmpty() || !coincide(point, corners.get(corners.size() - 1))) {
                corners.add(point);
            }
        }
        if (closed && corners.size() > 1 && coincide(corners.get(0), corners.get(corners.size() - 1))) {
            corners.remove(corners.size() - 1);
        }
        return corners;
    }

    /** The first call of any record's own {@code equals} would add a twentieth to the time that a game takes to start. */
    private static boolean coincide(Point one, Point other) {
        return Double.compare(one.x(), other.x()) == 0 && Double.compare(one.y(), other.y()) == 0;
    }

    private static void addTriangles(List<Point> corners, List<Convex> pieces) {
        float[] flat = new float[corners.size() * 2];
        for (int i = 0; i < corners.size(); i++) {
            flat[2 * i] = (float) (corners.get(i).x() - corners.get(0).x());
            flat[2 * i + 1] = (float) (corners.get(i).y() - corners.get(0).y());
        }
        ShortArray order = new EarClippingTriangulator().computeTriangles(flat);
        for (int i = 0; i < order.size; i += 3) {
            pieces.add(Convex.of(
                    List.of(corners.get(order.get(i)), corners.get(order.get(i + 1)), corners.get(order.get(i + 2)))));
        }
    }

    private static boolean isConvex(List<Point> corners) {
        boolean left = false;
        boolean right = false;
        for (int i = 0; i < corners.size(); i++) {
            Point a = corners.get(i);
            Point b = corners.get((i + 1) % corners.size());
            Point c = corners.get((i + 2) % corners.size());
            double turn = (b.x() - a.x()) * (c.y() - b.y()) - (b.y() - a.y()) * (c.x() - b.x());
            left |= turn < -1e-9;
            right |= turn > 1e-9;
        }
        return !(left && right);
    }

    /** A box with its corners rounded off, within a tenth of a pixel or so. It reaches the box's sides exactly. */
    private static Outline rounded(double width, double height, double radiusX, double radiusY) {
        int steps = (int) Math.max(4, Math.min(32, 2 * Math.sqrt(Math.max(radiusX, radiusY))));
        List<Point> points = new ArrayList<>();
        for (int quarter = 0; quarter < 4; quarter++) {
            for (int step = 0; step <= steps; step++) {
                int turned = quarter % 2 == 0 ? step : steps - step;
                double x = radiusX * (1 - StrictMath.sin(Math.PI / 2 * (steps - turned) / steps));
                double y = radiusY * (1 - StrictMath.sin(Math.PI / 2 * turned / steps));
                points.add(new Point(quarter == 0 || quarter == 3 ? x : width - x, quarter < 2 ? y : height - y));
            }
        }
        return new Outline(points, true);
    }
}
