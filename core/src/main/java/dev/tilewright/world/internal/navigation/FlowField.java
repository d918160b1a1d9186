package dev.tilewright.world.internal.navigation;

import com.badlogic.gdx.utils.LongArray;
import com.badlogic.gdx.utils.LongMap;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.internal.collision.BoxCaster;
import dev.tilewright.world.internal.navigation.NavGrid.NavChunk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The ways to one goal from wherever is asked. It is A* run backward from the goal, and taken up again for each start that
 * it has not reached yet, so a crowd pays for one search and a lone walker for no more than his own.
 */
final class FlowField {
    private static final int POINTS = NavGrid.SIDE * NavGrid.SIDE;

    /** How many points from the goal a way may end, beyond the box's own size. */
    private static final int FARTHEST_END = 3;

    /** When a start has taken so many points, it asks whether there can be a way at all. */
    private static final int POINTS_BEFORE_DOUBT = 2000;

    // A point's state: the step toward the goal or AT_GOAL, and whether that is final.
    private static final int AT_GOAL = 8;
    private static final int CLOSED = 16;

    private final NavGrid grid;
    private final NavigationGrid lattice;
    private final Point goal;
    private final double diagonal;
    private final LongMap<FieldChunk> byPlace = new LongMap<>();
    private final List<FieldChunk> chunks = new ArrayList<>();
    private final NodeHeap open = new NodeHeap();
    private final LongArray ends = new LongArray();
    private long aimColumn;
    private long aimRow;

    final Reachability reachability;

    /** The points that it has looked at. */
    int searched;

    /** The points that it has put in a new order. */
    long reordered;

    /** A point's number is that of its chunk times {@link #POINTS}, and its index there. */
    private static final class FieldChunk {
        final NavChunk tiles;
        final int first;
        final double[] distances = new double[POINTS];
        final byte[] states = new byte[POINTS];

        FieldChunk(NavChunk tiles, int first) {
            this.tiles = tiles;
            this.first = first;
            Arrays.fill(distances, Double.POSITIVE_INFINITY);
        }
    }

    FlowField(NavGrid grid, Point goal, BoxCaster box) {
        this.grid = grid;
        this.goal = goal;
        lattice = grid.lattice;
        reachability = new Reachability(grid, goal, ends);
        diagonal = Math.sqrt(lattice.width() * lattice.width() + lattice.height() * lattice.height());
        int own = (int) Math.min(8, Math.max(box.halfWidth / lattice.width(), box.halfHeight / lattice.height()));
        seed(own + 1, box);
        if (open.size() == 0) {
            seed(own + FARTHEST_END, box);
        }
    }

    /** Where the way from a start turns, beginning with the start; null if none is found within so many points. */
    @Nullable
    Route wayFrom(Point start, double length, int mostPoints, BoxCaster box) {
        int node = entryFrom(start, mostPoints, box);
        if (node < 0) {
            return null;
        }
        List<Point> points = new ArrayList<>(List.of(start));
        long column = columnOf(node);
        long row = rowOf(node);
        double left = length;
        for (int heading = -1; ; ) {
            int step = chunkAt(column, row).states[NavGrid.indexOf(column, row)] & (CLOSED - 1);
            if (step != heading || left <= 0) {
                points.add(new Point(lattice.xOf(column), lattice.yOf(row)));
            }
            if (step == AT_GOAL) {
                Point end = Route.endFrom(points.get(points.size() - 1), goal, box);
                points.add(end != null ? end : goal);
            }
            if (step == AT_GOAL || left <= 0) {
                return new Route(points, step == AT_GOAL);
            }
            heading = step;
            column += NavGrid.ACROSS[step];
            row += NavGrid.DOWN[step];
            left -= lengthOf(step);
        }
    }

    private void seed(int reach, BoxCaster box) {
        for (long row = lattice.row(goal.y()) - reach; row <= lattice.row(goal.y()) + reach; row++) {
            for (long column = lattice.column(goal.x()) - reach; column <= lattice.column(goal.x()) + reach; column++) {
                Point at = new Point(lattice.xOf(column), lattice.yOf(row));
                if (grid.isOnGround(at.x(), at.y())
                        && box.isOpen(at.x(), at.y(), 0, 0)
                        && Route.endFrom(at, goal, box) != null) {
                    reach(chunkAt(column, row), column, row, grid.costOfLine(at, goal), AT_GOAL);
                    ends.add(column, row);
                }
            }
        }
    }

    /** The best of the nine points around a start that has a way on and can be walked to, or -1. */
    private int entryFrom(Point start, int mostPoints, BoxCaster box) {
        long column = lattice.column(start.x());
        long row = lattice.row(start.y());
        int refused = 0;
        int limit = Math.min(mostPoints, searched + (reachability.hasRefused() ? 0 : POINTS_BEFORE_DOUBT));
        while (true) {
            int best = -1;
            int bestNode = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < 9; i++) {
                long atColumn = column + i % 3 - 1;
                long atRow = row + i / 3 - 1;
                FieldChunk chunk = chunkAt(atColumn, atRow);
                int index = NavGrid.indexOf(atColumn, atRow);
                if (chunk.states[index] >= CLOSED && (refused & (1 << i)) == 0) {
                    double total = chunk.distances[index]
                            + grid.costOfLine(start, new Point(lattice.xOf(atColumn), lattice.yOf(atRow)));
                    if (total < least) {
                        least = total;
                        best = i;
                        bestNode = chunk.first + index;
                    }
                }
            }
            if (best >= 0) {
                if (box.cast(
                                start.x(),
                                start.y(),
                                lattice.xOf(columnOf(bestNode)) - start.x(),
                                lattice.yOf(rowOf(bestNode)) - start.y())
                        == 1) {
                    return bestNode;
                }
                refused |= 1 << best;
            } else if (!searchToward(column, row, limit, box)) {
                if (limit == mostPoints || open.size() == 0 || reachability.isCutOff(start, mostPoints, box)) {
                    return -1;
                }
                limit = mostPoints;
            }
        }
    }

    /** Goes on until one more point beside this one is closed, and returns whether that came about. */
    private boolean searchToward(long column, long row, int mostPoints, BoxCaster box) {
        if ((column != aimColumn || row != aimRow) && searched < mostPoints) {
            aimColumn = column;
            aimRow = row;
            reordered += open.size();
            open.reorder(
                    node -> chunks.get(node / POINTS).distances[node % POINTS] + estimate(columnOf(node), rowOf(node)));
        }
        while (open.size() > 0 && searched < mostPoints) {
            int node = open.remove();
            FieldChunk chunk = chunks.get(node / POINTS);
            if (chunk.states[node % POINTS] < CLOSED) {
                long atColumn = columnOf(node);
                long atRow = rowOf(node);
                close(chunk, atColumn, atRow, box);
                if (Math.abs(atColumn - column) <= 1 && Math.abs(atRow - row) <= 1) {
                    return true;
                }
            }
        }
        return false;
    }

    private void close(FieldChunk chunk, long column, long row, BoxCaster box) {
        searched++;
        int index = NavGrid.indexOf(column, row);
        chunk.states[index] = (byte) (chunk.states[index] | CLOSED);
        double x = lattice.xOf(column);
        double y = lattice.yOf(row);
        double cost = grid.cost(chunk.tiles, column, row);
        boolean crowded = box.isNearEntity(x, y, lattice.width(), lattice.height());
        for (int steps = grid.entries(chunk.tiles, column, row, box); steps != 0; steps &= steps - 1) {
            int step = Integer.numberOfTrailingZeros(steps);
            long fromColumn = column + NavGrid.ACROSS[step];
            long fromRow = row + NavGrid.DOWN[step];
            FieldChunk from = ((fromColumn ^ column) | (fromRow ^ row)) >> NavGrid.SHIFT == 0
                    ? chunk
                    : chunkAt(fromColumn, fromRow);
            int fromIndex = NavGrid.indexOf(fromColumn, fromRow);
            if (from.states[fromIndex] >= CLOSED) {
                continue;
            }
            double distance =
                    chunk.distances[index] + lengthOf(step) * (cost + grid.cost(from.tiles, fromColumn, fromRow)) / 2;
            double fromX = lattice.xOf(fromColumn);
            double fromY = lattice.yOf(fromRow);
            if (distance < from.distances[fromIndex] - 1e-6
                    && (!crowded || box.isOpen(fromX, fromY, x - fromX, y - fromY))) {
                reach(from, fromColumn, fromRow, distance, step ^ 4);
            }
        }
    }

    private void reach(FieldChunk chunk, long column, long row, double distance, int step) {
        int index = NavGrid.indexOf(column, row);
        chunk.distances[index] = distance;
        chunk.states[index] = (byte) step;
        open.add(chunk.first + index, distance + estimate(column, row));
    }

    /** With diagonal steps, and a little more, so that of equal ways the one that is nearer the start is tried first. */
    private double estimate(long column, long row) {
        long across = Math.abs(column - aimColumn);
        long down = Math.abs(row - aimRow);
        long both = Math.min(across, down);
        return 1.001
                * grid.costs.least()
                * (both * diagonal + (across - both) * lattice.width() + (down - both) * lattice.height());
    }

    private double lengthOf(int step) {
        return (step & 2) != 0 ? diagonal : (step & 1) != 0 ? lattice.height() : lattice.width();
    }

    private FieldChunk chunkAt(long column, long row) {
        long key = NavigationGrid.key(column >> NavGrid.SHIFT, row >> NavGrid.SHIFT);
        FieldChunk chunk = byPlace.get(key);
        if (chunk == null) {
            chunk = new FieldChunk(grid.chunkAt(column, row), chunks.size() * POINTS);
            byPlace.put(key, chunk);
            chunks.add(chunk);
        }
        return chunk;
    }

    private long columnOf(int node) {
        return chunks.get(node / POINTS).tiles.column + node % NavGrid.SIDE;
    }

    private long rowOf(int node) {
        return chunks.get(node / POINTS).tiles.row + node % POINTS / NavGrid.SIDE;
    }
}
