package dev.tilewright.world.internal.collision.geometry;

import dev.tilewright.tiled.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A convex shape, held as what the separating axis test needs: its bounds, and how far it reaches along the normal of
 * each side that is neither level nor upright. A box has no such slants. A line or a point is convex too.
 */
public final class Convex {
    /** A side that leans less than this is level or upright but for rounding. */
    private static final double STRAIGHT = 1e-9;

    private static final SeparatingAxis[] NO_SLANTS = {};

    private static final SeparatingAxis LEVEL = new SeparatingAxis(1, 0, 0, 0);
    private static final SeparatingAxis UPRIGHT = new SeparatingAxis(0, 1, 0, 0);

    public final double left;
    public final double top;
    public final double right;
    public final double bottom;
    public final SeparatingAxis[] slants;
    private final List<Point> corners;

    /** A unit vector, and the least and the most that the shape's points measure along it. */
    public record SeparatingAxis(double x, double y, double least, double most) {}

    private Convex(double left, double top, double right, double bottom, SeparatingAxis[] slants, List<Point> corners) {
        this.left = left;
        this.top = top;
        this.right = right;
        this.bottom = bottom;
        this.slants = slants;
        this.corners = corners;
    }

    public static Convex box(double left, double top, double right, double bottom) {
        return new Convex(left, top, right, bottom, NO_SLANTS, List.of());
    }

    /** The shape with these corners, in order either way round. */
    public static Convex of(List<Point> corners) {
        List<SeparatingAxis> slants = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Point from = corners.get(i);
            Point to = corners.get((i + 1) % corners.size());
            double length = StrictMath.hypot(to.x() - from.x(), to.y() - from.y());
            double x = (from.y() - to.y()) / length;
            double y = (to.x() - from.x()) / length;
            if (length > STRAIGHT && Math.abs(x) > STRAIGHT && Math.abs(y) > STRAIGHT && isNew(slants, x, y)) {
                slants.add(along(corners, x, y));
            }
        }
        SeparatingAxis across = along(corners, 1, 0);
        SeparatingAxis down = along(corners, 0, 1);
        return new Convex(
                across.least, down.least, across.most, down.most, slants.toArray(NO_SLANTS), List.copyOf(corners));
    }

    public boolean isBox() {
        return slants.length == 0;
    }

    public List<Point> corners() {
        return isBox()
                ? List.of(
                        new Point(left, top), new Point(right, top), new Point(right, bottom), new Point(left, bottom))
                : corners;
    }

    /** Whether it reaches deeper than the slack into a box. */
    public boolean overlaps(double boxLeft, double boxTop, double boxRight, double boxBottom, double slack) {
        if (boxLeft >= right - slack
                || boxRight <= left + slack
                || boxTop >= bottom - slack
                || boxBottom <= top + slack) {
            return false;
        }
        for (SeparatingAxis slant : slants) {
            if (least(slant, boxLeft, boxTop, boxRight, boxBottom) >= slant.most - slack
                    || least(slant, boxRight, boxBottom, boxLeft, boxTop) <= slant.least + slack) {
                return false;
            }
        }
        return true;
    }

    /** Whether it reaches deeper than the slack into another shape, whose origin is at x, y. */
    public boolean overlaps(Convex other, double x, double y, double slack) {
        return overlaps(x + other.left, y + other.top, x + other.right, y + other.bottom, slack)
                && other.overlaps(left - x, top - y, right - x, bottom - y, slack)
                && !separates(other, x, y, slack)
                && !other.separates(this, -x, -y, slack);
    }

    /**
     * The share of a straight move after which it reaches deeper than the slack into another shape. Its own origin is at
     * x, y at first. The share is negative if it does so from the start, and 1 or more if it never does.
     */
    public double entry(double x, double y, double dx, double dy, Convex other, double slack) {
        List<SeparatingAxis> axes = new ArrayList<>(List.of(LEVEL, UPRIGHT));
        Collections.addAll(axes, slants);
        Collections.addAll(axes, other.slants);
        double entry = Double.NEGATIVE_INFINITY;
        double exit = Double.POSITIVE_INFINITY;
        for (SeparatingAxis axis : axes) {
            SeparatingAxis own = along(corners(), axis.x, axis.y);
            SeparatingAxis theirs = along(other.corners(), axis.x, axis.y);
            double start = x * axis.x + y * axis.y;
            double speed = dx * axis.x + dy * axis.y;
            double near = theirs.least + slack - (start + own.most);
            double far = theirs.most - slack - (start + own.least);
            if (speed != 0) {
                entry = Math.max(entry, (speed > 0 ? near : far) / speed);
                exit = Math.min(exit, (speed > 0 ? far : near) / speed);
            } else if (near >= 0 || far <= 0) {
                return 1;
            }
        }
        return entry < exit && exit > 0 ? entry : 1;
    }

    /** The square of the distance to a point, which is 0 inside. */
    public double distanceSquared(double x, double y) {
        if (isBox()) {
            double across = Math.max(0, Math.max(left - x, x - right));
            double down = Math.max(0, Math.max(top - y, y - bottom));
            return across * across + down * down;
        }
        double least = overlaps(x, y, x, y, 0) ? 0 : Double.POSITIVE_INFINITY;
        for (int i = 0; i < corners.size() && least > 0; i++) {
            Point from = corners.get(i);
            Point to = corners.get((i + 1) % corners.size());
            double sideX = to.x() - from.x();
            double sideY = to.y() - from.y();
            double along = (x - from.x()) * sideX + (y - from.y()) * sideY;
            double share = along <= 0 ? 0 : Math.min(1, along / (sideX * sideX + sideY * sideY));
            double across = from.x() + share * sideX - x;
            double down = from.y() + share * sideY - y;
            least = Math.min(least, across * across + down * down);
        }
        return least;
    }

    /** The least that a box measures along a slant; with its corners swapped, the most. */
    public static double least(SeparatingAxis slant, double left, double top, double right, double bottom) {
        return slant.x * (slant.x > 0 ? left : right) + slant.y * (slant.y > 0 ? top : bottom);
    }

    private boolean separates(Convex other, double x, double y, double slack) {
        if (other.isBox()) {
            return false;
        }
        for (SeparatingAxis slant : slants) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < other.corners.size(); i++) {
                Point corner = other.corners.get(i);
                double measure = (x + corner.x()) * slant.x + (y + corner.y()) * slant.y;
                least = Math.min(least, measure);
                most = Math.max(most, measure);
            }
            if (least >= slant.most - slack || most <= slant.least + slack) {
                return true;
            }
        }
        return false;
    }

    private static boolean isNew(List<SeparatingAxis> slants, double x, double y) {
        for (SeparatingAxis slant : slants) {
            if (Math.abs(slant.x * y - slant.y * x) < STRAIGHT) {
                return false;
            }
        }
        return true;
    }

    private static SeparatingAxis along(List<Point> corners, double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (Point corner : corners) {
            least = Math.min(least, corner.x() * x + corner.y() * y);
            most = Math.max(most, corner.x() * x + corner.y() * y);
        }
        return new SeparatingAxis(x, y, least, most);
    }
}
