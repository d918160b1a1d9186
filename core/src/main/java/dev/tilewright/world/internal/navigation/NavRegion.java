package dev.tilewright.world.internal.navigation;

import static dev.tilewright.world.internal.navigation.NavGrid.SIDE;

import com.badlogic.gdx.utils.IntArray;
import dev.tilewright.world.internal.collision.BoxCaster;
import dev.tilewright.world.internal.navigation.NavGrid.NavChunk;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Points of one chunk that the tiles leave connected. A step that is open one way counts as open both ways. */
final class NavRegion {
    private static final int OUTER_SIDE = SIDE + 2;

    private final NavChunk chunk;

    /** The points outside the chunk to which it leads, by their index in a square that is one larger all round. */
    final BitSet exits = new BitSet();

    int size;

    private NavRegion(NavChunk chunk) {
        this.chunk = chunk;
    }

    /** The region of each point of a chunk; null where no step is open. */
    static @Nullable NavRegion[] allOf(NavChunk chunk, NavGrid grid, BoxCaster box) {
        @Nullable NavRegion[] regions = new NavRegion[SIDE * SIDE];
        if (isOpen(chunk, grid, box)) {
            NavRegion whole = new NavRegion(chunk);
            whole.size = regions.length;
            whole.exits.set(0, OUTER_SIDE * OUTER_SIDE);
            for (int row = 1; row <= SIDE; row++) {
                whole.exits.clear(row * OUTER_SIDE + 1, row * OUTER_SIDE + 1 + SIDE);
            }
            Arrays.fill(regions, whole);
            return regions;
        }
        IntArray open = new IntArray();
        for (int first = 0; first < regions.length; first++) {
            if (regions[first] == null && links(chunk, first, grid, box) != 0) {
                NavRegion region = new NavRegion(chunk);
                regions[first] = region;
                for (open.add(first); open.notEmpty(); region.size++) {
                    int index = open.pop();
                    region.spread(index, links(chunk, index, grid, box), regions, open);
                }
            }
        }
        return regions;
    }

    long columnOf(int exit) {
        return chunk.column + exit % OUTER_SIDE - 1;
    }

    long rowOf(int exit) {
        return chunk.row + exit / OUTER_SIDE - 1;
    }

    private void spread(int index, int links, @Nullable NavRegion[] regions, IntArray open) {
        for (int steps = links; steps != 0; steps &= steps - 1) {
            int column = index % SIDE + NavGrid.ACROSS[Integer.numberOfTrailingZeros(steps)];
            int row = index / SIDE + NavGrid.DOWN[Integer.numberOfTrailingZeros(steps)];
            if (((column | row) & -SIDE) != 0) {
                addExit(column, row);
            } else if (regions[row * SIDE + column] == null) {
                regions[row * SIDE + column] = this;
                open.add(row * SIDE + column);
            }
        }
    }

    private void addExit(int column, int row) {
        exits.set((row + 1) * OUTER_SIDE + column + 1);
    }

    /** Whether nothing is in the way of any step in a chunk or out of it, as in most of a large map. */
    private static boolean isOpen(NavChunk chunk, NavGrid grid, BoxCaster box) {
        double left = grid.lattice.xOf(chunk.column - 1);
        double top = grid.lattice.yOf(chunk.row - 1);
        double right = grid.lattice.xOf(chunk.column + SIDE);
        double bottom = grid.lattice.yOf(chunk.row + SIDE);
        return grid.isOnGround(left, top)
                && grid.isOnGround(right, bottom)
                && box.isClearOfTiles((left + right) / 2, (top + bottom) / 2, (right - left) / 2, (bottom - top) / 2);
    }

    private static int links(NavChunk chunk, int index, NavGrid grid, BoxCaster box) {
        long column = chunk.column + index % SIDE;
        long row = chunk.row + index / SIDE;
        if (!grid.isOnGround(grid.lattice.xOf(column), grid.lattice.yOf(row))) {
            return 0;
        }
        int links = grid.entries(chunk, column, row, box);
        for (int step = 0; step < 8; step++) {
            if ((links & (1 << step)) == 0 && grid.leadsOn(column, row, step, box)) {
                links |= 1 << step;
            }
        }
        return links;
    }
}
