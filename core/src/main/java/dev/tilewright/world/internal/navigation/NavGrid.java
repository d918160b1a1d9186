package dev.tilewright.world.internal.navigation;

import com.badlogic.gdx.utils.LongMap;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.internal.collision.BoxCaster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which steps of a lattice the tiles leave open to a box of one size, and what its points cost. It is a cache, filled as
 * searches ask: no answer and no charge depends on what it holds.
 */
final class NavGrid {
    static final int SHIFT = 4;
    static final int SIDE = 1 << SHIFT;

    /** The eight steps. The opposite of each is four further on. */
    static final int[] ACROSS = {1, 0, 1, 1, -1, 0, -1, -1};

    static final int[] DOWN = {0, 1, 1, -1, 0, -1, -1, 1};

    private static final int KNOWN = 1 << 8;

    final NavigationGrid lattice;
    final TileCosts costs;

    private final Box ground;
    private final double halfWidth;
    private final double halfHeight;
    private final LongMap<NavChunk> byPlace = new LongMap<>();
    private final List<NavChunk> chunks = new ArrayList<>();
    private @Nullable NavChunk last;

    /** A square of points, from a column and a row on. */
    static final class NavChunk {
        final long column;
        final long row;
        private final short[] entries = new short[SIDE * SIDE];
        private final float[] costs = new float[SIDE * SIDE];
        private @Nullable NavRegion @Nullable [] regions;

        NavChunk(long column, long row) {
            this.column = column;
            this.row = row;
        }
    }

    NavGrid(NavigationGrid lattice, Box ground, BoxCaster box, TileCosts costs) {
        this.lattice = lattice;
        this.ground = ground;
        this.costs = costs;
        halfWidth = box.halfWidth;
        halfHeight = box.halfHeight;
    }

    static int indexOf(long column, long row) {
        return (int) (((row & (SIDE - 1)) << SHIFT) + (column & (SIDE - 1)));
    }

    int size() {
        return chunks.size();
    }

    NavChunk chunkAt(long column, long row) {
        if (last != null && last.column == (column & -SIDE) && last.row == (row & -SIDE)) {
            return last;
        }
        long key = NavigationGrid.key(column >> SHIFT, row >> SHIFT);
        NavChunk chunk = byPlace.get(key);
        if (chunk == null) {
            chunk = new NavChunk(column & -SIDE, row & -SIDE);
            byPlace.put(key, chunk);
            chunks.add(chunk);
        }
        last = chunk;
        return chunk;
    }

    /** A bit for each neighbour from which the box can step to a point. */
    int entries(NavChunk chunk, long column, long row, BoxCaster box) {
        int index = indexOf(column, row);
        if (chunk.entries[index] == 0) {
            double x = lattice.xOf(column);
            double y = lattice.yOf(row);
            boolean clear = box.isClearOfTiles(x, y, lattice.width(), lattice.height());
            int entries = KNOWN;
            for (int step = 0; step < 8; step++) {
                double dx = ACROSS[step] * lattice.width();
                double dy = DOWN[step] * lattice.height();
                if (isOnGround(x + dx, y + dy) && (clear || box.isOpenAmongTiles(x + dx, y + dy, -dx, -dy))) {
                    entries |= 1 << step;
                }
            }
            chunk.entries[index] = (short) entries;
        }
        return chunk.entries[index] & (KNOWN - 1);
    }

    /** Whether the box can take a step from a point. */
    boolean leadsOn(long column, long row, int step, BoxCaster box) {
        long toColumn = column + ACROSS[step];
        long toRow = row + DOWN[step];
        return isOnGround(lattice.xOf(toColumn), lattice.yOf(toRow))
                && (entries(chunkAt(toColumn, toRow), toColumn, toRow, box) & (1 << (step ^ 4))) != 0;
    }

    @Nullable
    NavRegion regionAt(long column, long row, BoxCaster box) {
        NavChunk chunk = chunkAt(column, row);
        if (chunk.regions == null) {
            chunk.regions = NavRegion.allOf(chunk, this, box);
        }
        return chunk.regions[indexOf(column, row)];
    }

    double cost(NavChunk chunk, long column, long row) {
        if (!costs.any()) {
            return 1;
        }
        int index = indexOf(column, row);
        if (chunk.costs[index] == 0) {
            chunk.costs[index] = (float) costs.at(lattice.xOf(column), lattice.yOf(row));
        }
        return chunk.costs[index];
    }

    /** How many points {@link #costOfLine} looks at. */
    int samplesOn(Point from, Point to) {
        return costs.any()
                ? (int) Math.min(4096, 1 + 4 * Route.distance(from, to) / Math.min(lattice.width(), lattice.height()))
                : 1;
    }

    double costOfLine(Point from, Point to) {
        int samples = samplesOn(from, to);
        double sum = 0;
        for (int i = 0; i < samples; i++) {
            long column = lattice.column(from.x() + (to.x() - from.x()) * (i + 0.5) / samples);
            long row = lattice.row(from.y() + (to.y() - from.y()) * (i + 0.5) / samples);
            sum += costs.any() ? cost(chunkAt(column, row), column, row) : 1;
        }
        return Route.distance(from, to) * sum / samples;
    }

    /** Nothing stops an entity from walking round a wall's end outside the map, but no route should lead it there. */
    boolean isOnGround(double x, double y) {
        return x - halfWidth >= ground.x()
                && x + halfWidth <= ground.right()
                && y - halfHeight >= ground.y()
                && y + halfHeight <= ground.bottom();
    }

    /** Forgets what the tiles of an area bear on. */
    void forget(Box area) {
        long left = (lattice.column(area.x() - halfWidth) - 3) >> SHIFT;
        long right = (lattice.column(area.right() + halfWidth) + 3) >> SHIFT;
        long top = (lattice.row(area.y() - halfHeight) - 3) >> SHIFT;
        long bottom = (lattice.row(area.bottom() + halfHeight) + 3) >> SHIFT;
        if ((double) (right - left + 1) * (bottom - top + 1) > chunks.size()) {
            byPlace.clear();
            chunks.clear();
            last = null;
            return;
        }
        for (long row = top; row <= bottom; row++) {
            for (long column = left; column <= right; column++) {
                NavChunk chunk = byPlace.get(NavigationGrid.key(column, row));
                if (chunk != null) {
                    Arrays.fill(chunk.entries, (short) 0);
                    Arrays.fill(chunk.costs, 0);
                    chunk.regions = null;
                }
            }
        }
    }
}
