package dev.tilewright.world.internal.navigation;

import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.internal.collision.BoxCaster;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds where an entity can walk from its map onto a neighbour. */
final class BorderCrossing {
    /** The most gaps in a border to which a route is looked for. */
    private static final int MOST_GAPS = 6;

    private final EntityState walker;
    private final MapInstance next;
    private final Box area;
    private final Box hitbox;

    /** A step over the border, on the ground of the walker's map. */
    private record Gap(Point inside, Point outside) {}

    /** The area is the neighbour's, in the pixels of the picture of the walker's map. */
    BorderCrossing(EntityState walker, MapInstance next, Box area) {
        this.walker = walker;
        this.next = next;
        this.area = area;
        hitbox = walker.collider().box();
    }

    /** The way to the border and one step over it, or null if there is none. */
    @Nullable
    List<Point> way(double speed) {
        Point from = new Point(walker.api.centerX(), walker.api.centerY());
        List<Gap> nearest = gaps().stream()
                .flatMap(run -> JumpAbility.isNeededBy(walker)
                        ? footholds(run, speed)
                        : Stream.of(
                                Collections.min(run, Comparator.comparingDouble(gap -> distance(from, gap.inside)))))
                .sorted(Comparator.comparingDouble(gap -> distance(from, gap.inside)))
                .limit(MOST_GAPS)
                .toList();
        for (Gap gap : nearest) {
            List<Point> way = Navigator.route(walker.api, gap.inside, speed);
            if (way != null) {
                return Stream.concat(way.stream(), Stream.of(gap.outside)).toList();
            }
        }
        return null;
    }

    /** A point on the ground of the walker's map, on that of the neighbour. */
    Point onNext(Point point) {
        if (next.world() != null) {
            return point;
        }
        MapGeometry from = walker.map.tileMap().geometry();
        MapGeometry to = next.tileMap().geometry();
        double x = from.screenX(point.x(), point.y()) - area.x();
        double y = from.screenY(point.x(), point.y()) - area.y();
        return new Point(to.groundX(x, y), to.groundY(x, y));
    }

    /** The runs of places along the border that are free on both sides, half a cell apart. */
    private List<List<Gap>> gaps() {
        Box own = walker.map.bounds();
        MapGeometry geometry = walker.map.tileMap().geometry();
        double left = Math.max(own.x(), area.x());
        double top = Math.max(own.y(), area.y());
        double width = Math.min(own.right(), area.right()) - left;
        double height = Math.min(own.bottom(), area.bottom()) - top;
        boolean upright = height > width;
        double reach = Math.max(
                        upright ? hitbox.width() : hitbox.height(),
                        upright ? geometry.tileWidth() : geometry.tileHeight())
                / 2;
        double outX = upright ? Math.signum(area.x() - own.x()) * reach : 0;
        double outY = upright ? 0 : Math.signum(area.y() - own.y()) * reach;
        double step = (upright ? geometry.tileHeight() : geometry.tileWidth()) / 2.0;
        List<List<Gap>> runs = new ArrayList<>();
        boolean inRun = false;
        for (double along = step; along < Math.max(width, height); along += step) {
            double x = upright ? left + width / 2 : left + along;
            double y = upright ? top + along : top + height / 2;
            Gap gap = new Gap(ground(geometry, x - outX, y - outY), ground(geometry, x + outX, y + outY));
            boolean free = isFree(walker.map, gap.inside) && isFree(next, onNext(gap.outside));
            if (free && !inRun) {
                runs.add(new ArrayList<>());
            }
            if (free) {
                runs.get(runs.size() - 1).add(gap);
            }
            inRun = free;
            walker.simulation.costs.work(100);
        }
        return runs;
    }

    /**
     * Where a body with gravity can cross: on a floor at the side, or on a ladder at the top or the bottom. Its step ends as
     * soon as its middle is over, since nothing beyond the border may bear it yet.
     */
    private Stream<Gap> footholds(List<Gap> run, double speed) {
        BoxCaster box = new BoxCaster(walker, other -> false);
        PlatformPhysics physics = new PlatformPhysics(box, JumpAbility.of(walker, speed));
        double cell = walker.map.tileMap().geometry().tileHeight();
        List<Gap> found = new ArrayList<>();
        for (Gap gap : run) {
            Point in = gap.inside;
            double x = (in.x() + gap.outside.x()) / 2 + Math.signum(gap.outside.x() - in.x());
            double y = (in.y() + gap.outside.y()) / 2 + Math.signum(gap.outside.y() - in.y());
            double floor = x != in.x() ? physics.restingY(in.x(), in.y(), cell / 2) : Double.NaN;
            if (!Double.isNaN(floor)) {
                found.add(new Gap(new Point(in.x(), floor), new Point(x, floor)));
            } else if (x == in.x() && walker.body().climbSpeed > 0 && box.hasLadder(in.x(), in.y(), 0)) {
                found.add(new Gap(in, new Point(x, y)));
            }
        }
        return found.stream().distinct();
    }

    private boolean isFree(MapInstance map, Point middle) {
        return !map.collision()
                        .queries()
                        .solidAt(
                                middle.x() - hitbox.width() / 2,
                                middle.y() - hitbox.height() / 2,
                                hitbox.width(),
                                hitbox.height())
                || hitbox.contains(middle.x(), middle.y());
    }

    private static Point ground(MapGeometry geometry, double x, double y) {
        return new Point(geometry.groundX(x, y), geometry.groundY(x, y));
    }

    private static double distance(Point from, Point to) {
        return Math.abs(to.x() - from.x()) + Math.abs(to.y() - from.y());
    }
}
