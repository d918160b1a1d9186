package dev.tilewright.world.internal.navigation;

import com.badlogic.gdx.utils.LongArray;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.internal.collision.BoxCaster;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells that a start is cut off from a goal, for far less than a vain search costs. It floods {@link NavRegion}s from both
 * ends, and then the points near the start, where solid entities count too. It lasts as long as its {@link FlowField}.
 */
final class Reachability {
    /** By so many points the regions on the goal's side may pass the limit of a search, since each is taken whole. */
    private static final int LEEWAY = 4096;

    /** The largest pen that is known to be closed by an entity, in points. */
    private static final int LARGEST_PEN = 1500;

    /** What a region is charged as, in points. */
    private static final int POINTS_OF_A_REGION = 6;

    private final NavGrid grid;
    private final NavigationGrid lattice;
    private final Point goal;
    private final LongArray ends;
    private final Set<NavRegion> cutOff = new HashSet<>();
    private final Set<Long> penned = new HashSet<>();
    private @Nullable RegionFlood fromGoal;

    /** Its work so far, in points of a search. */
    int work;

    /** The ends are the column and the row of each point at which a way may end. */
    Reachability(NavGrid grid, Point goal, LongArray ends) {
        this.grid = grid;
        this.goal = goal;
        this.ends = ends;
        lattice = grid.lattice;
    }

    /** Whether any start has been found to be cut off. */
    boolean hasRefused() {
        return !cutOff.isEmpty() || !penned.isEmpty();
    }

    /** How many points on the goal's side it has dealt with, which a search would have had to look at. */
    int covered() {
        return fromGoal == null ? 0 : fromGoal.covered;
    }

    /** Whether there is no way, or none that a search of so many points would find. */
    boolean isCutOff(Point start, int mostPoints, BoxCaster box) {
        LongArray firsts = new LongArray();
        for (int i = 0; i < 9; i++) {
            long column = lattice.column(start.x()) + i % 3 - 1;
            long row = lattice.row(start.y()) + i / 3 - 1;
            if (box.cast(start.x(), start.y(), lattice.xOf(column) - start.x(), lattice.yOf(row) - start.y()) == 1) {
                firsts.add(column, row);
            }
        }
        return isCutOffByTiles(start, firsts, mostPoints + LEEWAY, box) || isPenned(firsts, box);
    }

    private boolean isCutOffByTiles(Point start, LongArray firsts, int mostCovered, BoxCaster box) {
        RegionFlood far = fromGoal != null ? fromGoal : new RegionFlood(ends, start, box);
        RegionFlood near = new RegionFlood(firsts, goal, box);
        fromGoal = far;
        if (cutOff.containsAll(near.regions)) {
            return true;
        }
        boolean met = near.regions.stream().anyMatch(far.seen::contains);
        while (!met && near.open.size() > 0 && far.open.size() > 0 && far.covered < mostCovered) {
            met = near.covered < far.covered ? near.advance(far, box) : far.advance(near, box);
        }
        if (!met) {
            cutOff.addAll(near.regions);
        }
        return !met;
    }

    /** Whether the points that can be walked to are few, and no end is among them. */
    private boolean isPenned(LongArray firsts, BoxCaster box) {
        Set<Long> seen = new HashSet<>();
        LongArray points = new LongArray();
        for (int i = 0; i < firsts.size; i += 2) {
            visit(firsts.get(i), firsts.get(i + 1), seen, points);
        }
        for (int i = 0; i < points.size; i += 2) {
            if (seen.size() > LARGEST_PEN) {
                return false;
            }
            work++;
            long column = points.get(i);
            long row = points.get(i + 1);
            double x = lattice.xOf(column);
            double y = lattice.yOf(row);
            boolean crowded = box.isNearEntity(x, y, lattice.width(), lattice.height());
            for (int step = 0; step < 8; step++) {
                long toColumn = column + NavGrid.ACROSS[step];
                long toRow = row + NavGrid.DOWN[step];
                if (!seen.contains(NavigationGrid.key(toColumn, toRow))
                        && grid.leadsOn(column, row, step, box)
                        && (!crowded || box.isOpen(x, y, lattice.xOf(toColumn) - x, lattice.yOf(toRow) - y))) {
                    visit(toColumn, toRow, seen, points);
                }
            }
        }
        for (int i = 0; i < ends.size; i += 2) {
            if (seen.contains(NavigationGrid.key(ends.get(i), ends.get(i + 1)))) {
                return false;
            }
        }
        penned.addAll(seen);
        return true;
    }

    private void visit(long column, long row, Set<Long> seen, LongArray points) {
        long key = NavigationGrid.key(column, row);
        if (!penned.contains(key) && seen.add(key)) {
            points.add(column, row);
        }
    }

    /** Spreads from some points, first toward another. */
    private final class RegionFlood {
        final List<NavRegion> regions = new ArrayList<>();
        final Set<NavRegion> seen = new HashSet<>();
        final NodeHeap open = new NodeHeap();
        final Point aim;
        int covered;

        /** Exits come in runs that lead to one region. */
        private @Nullable NavRegion last;

        RegionFlood(LongArray points, Point aim, BoxCaster box) {
            this.aim = aim;
            for (int i = 0; i < points.size; i += 2) {
                add(points.get(i), points.get(i + 1), box);
            }
        }

        /** Goes through the exits of one region, and returns whether that has met the other flood. */
        boolean advance(RegionFlood other, BoxCaster box) {
            NavRegion region = regions.get(open.remove());
            int known = regions.size();
            work += POINTS_OF_A_REGION;
            for (int exit = region.exits.nextSetBit(0); exit >= 0; exit = region.exits.nextSetBit(exit + 1)) {
                add(region.columnOf(exit), region.rowOf(exit), box);
            }
            return regions.subList(known, regions.size()).stream().anyMatch(other.seen::contains);
        }

        private void add(long column, long row, BoxCaster box) {
            NavRegion region = grid.regionAt(column, row, box);
            if (region != null && region != last && seen.add(region)) {
                open.add(regions.size(), Route.distance(new Point(lattice.xOf(column), lattice.yOf(row)), aim));
                regions.add(region);
                covered += region.size;
            }
            last = region;
        }
    }
}
