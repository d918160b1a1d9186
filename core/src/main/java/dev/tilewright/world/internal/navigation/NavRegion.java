package dev.tilewright.world.internal.navigation;

import static dev.tilewright.world.internal.navigation.NavGrid.SIDE;

import com.badlogic.gdx.utils.IntArray;
import dev.tilewright.world.internal.collision.BoxCaster;
import dev.tilewright.world.internal.navigation.NavGrid.NavChunk;
import org.jspecify.annotations.Nullable;

/** Points of one chunk that the tiles leave connected. A step that is open one way counts as open both ways. */
final class NavRegion {
    final NavChunk chunk;

    /** The points outside the chunk to which it leads, as pairs of a column and a row counted from the chunk's. */
    final IntArray exits = new IntArray(8);

    int size;

    private NavRegion(NavChunk chunk) {
        this.chunk = chunk;
    }

    /** The region of each point of a chunk; null where no step is open. */
    static @Nullable NavRegion[] allOf(NavChunk chunk, NavGrid grid, BoxCaster box) {
        @Nullable NavRegion[] regions = new NavRegion[SIDE * SIDE];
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

    private void spread(int index, int links, @Nullable NavRegion[] regions, IntArray open) {
        for (int steps = links; steps != 0; steps &= steps - 1) {
            int column = index % SIDE + NavGrid.ACROSS[Integer.numberOfTrailingZeros(steps)];
            int row = index / SIDE + NavGrid.DOWN[Integer.numberOfTrailingZeros(steps)];
            if (((column | row) & -SIDE) != 0) {
                exits.add(column, row);
            } else if (regions[row * SIDE + column] == null) {
                regions[row * SIDE + column] = this;
                open.add(row * SIDE + column);
            }
        }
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
