package dev.tilewright.world.internal.tiles;

import static dev.tilewright.world.internal.tiles.Autotiler.beneathIn;
import static dev.tilewright.world.internal.tiles.Autotiler.terrainIn;

import dev.tilewright.problem.Problem;
import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.internal.WangSet;
import dev.tilewright.world.internal.tiles.DirtyCells.DirtyChunk;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives cells the tiles that the terrain painted on and around them calls for, a chunk at a time. */
final class TerrainFitter {
    private static final int MASK = (1 << Terrains.BITS) - 1;
    private static final int MARGIN = CellNeighbours.FARTHEST;
    private static final int WIDTH = SparseGrid.SIDE + 2 * MARGIN;

    private final TileStore store;
    private final Terrains terrains;
    private final CellNeighbours neighbours;
    private final int[] offsets;
    private final Set<WangSet> warnedOf = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The {@link #rank} of each cell of a chunk and its margin, so that each is looked up once and not nine times. */
    private final int[] ranks = new int[WIDTH * WIDTH];

    private final int[] around = new int[8];

    TerrainFitter(TileStore store, Terrains terrains, CellNeighbours neighbours) {
        this.store = store;
        this.terrains = terrains;
        this.neighbours = neighbours;
        offsets = neighbours.offsetsIn(WIDTH);
    }

    void fit(LiveLayer live, DirtyChunk chunk) {
        CellRange bounds = chunk.bounds();
        int reach = neighbours.reach;
        for (int row = bounds.row() - reach; row < bounds.endRow() + reach; row++) {
            readRanks(live, chunk, bounds.column() - reach, bounds.endColumn() + reach, row);
        }
        for (int row = bounds.row(); row < bounds.endRow(); row++) {
            for (int bits = chunk.rows[row - chunk.row]; bits != 0; bits &= bits - 1) {
                int column = chunk.column + Integer.numberOfTrailingZeros(bits);
                fit(live, column, row, indexOf(chunk, column, row));
            }
        }
    }

    private void readRanks(LiveLayer live, DirtyChunk chunk, int left, int end, int row) {
        CellRange cells = store.cells();
        for (int column = left, index = indexOf(chunk, left, row); column < end; column++, index++) {
            ranks[index] = rank(
                    cells.contains(column, row)
                            ? live.terrain.get(column, row)
                            : store.borders.terrainAt(live, column, row));
        }
    }

    private void fit(LiveLayer live, int column, int row, int index) {
        int phase = neighbours.phase(column, row);
        int strongest = 0;
        for (int place = 0; place < 8; place++) {
            int rank = ranks[index + offsets[phase + place]];
            around[place] = rank;
            strongest = Math.max(strongest, rank);
        }
        int own = live.terrain.get(column, row);
        int held = (own != 0 ? live.covered : live.gids).get(column, row);
        int inFile = live.layer.gid(column, row);
        int base = held != 0 ? held - 1 : inFile;
        int leading = (ranks[index] != 0 ? ranks[index] : strongest) & MASK;
        int gid = base;
        if (leading != 0) {
            Terrains.NamedTerrain terrain = terrains.get(leading);
            WangTable table = terrain.table();
            long had = table.idOf(base);
            long wanted = ranks[index] >= strongest ? terrain.whole() : wanted(table, ranks[index], had);
            gid = wanted == had || wanted == WangTable.FOREIGN
                    ? base
                    : choose(table, wanted, chance(live, column, row));
        }
        boolean taken = gid != base || ranks[index] != 0;
        if (taken != (own != 0)) {
            live.terrain.set(column, row, taken ? Autotiler.pack(0, 0) : 0);
            live.covered.set(column, row, taken ? held : 0);
        }
        live.gids.set(column, row, gid == inFile ? 0 : gid + 1);
    }

    /** The Wang id that the paint calls for, or {@link WangTable#FOREIGN} if none of it reaches the cell. */
    private long wanted(WangTable table, int ownRank, long had) {
        for (int place = 0; place < 8; place++) {
            if (around[place] != 0 && terrains.get(around[place] & MASK).table() != table) {
                around[place] = 0;
            }
        }
        long wanted = 0;
        boolean reached = false;
        for (int place : table.places) {
            int best = rankAt(place, ownRank);
            if (best == 0 && (place & 1) == 0) {
                best = Math.max(ifBlob(rankAt((place + 7) & 7, 0)), ifBlob(rankAt(place + 1, 0)));
            }
            reached |= best != 0;
            int terrain = best != 0
                    ? terrains.get(best & MASK).inSet()
                    : had == WangTable.FOREIGN ? 0 : WangSet.at(had, place);
            wanted = WangSet.with(wanted, place, terrain);
        }
        return reached ? wanted : WangTable.FOREIGN;
    }

    /** The highest rank of the cells that share a side or a corner. */
    private int rankAt(int place, int ownRank) {
        int best = Math.max(ownRank, around[place]);
        return (place & 1) == 0 ? best : Math.max(best, Math.max(around[place - 1], around[(place + 1) & 7]));
    }

    private int ifBlob(int rank) {
        return rank != 0 && terrains.get(rank & MASK).blob() ? rank : 0;
    }

    private int choose(WangTable table, long wanted, double chance) {
        WangTable.WeightedTile choice = table.choice(wanted);
        if (table.misses(wanted, choice.id) && warnedOf.add(table.set)) {
            warn(table, wanted);
        }
        return choice.pick(chance);
    }

    /** What was painted over another terrain wins, and then the later in Tiled's list. */
    private static int rank(int value) {
        return terrainIn(value) | (beneathIn(value) != 0 ? 1 << Terrains.BITS : 0);
    }

    private static int indexOf(DirtyChunk chunk, int column, int row) {
        return (row - chunk.row + MARGIN) * WIDTH + column - chunk.column + MARGIN;
    }

    /** From 0 to 1, by the cell alone, so that it takes none of the game's random numbers. */
    private static double chance(LiveLayer live, int column, int row) {
        long mixed = column * 0x9e3779b97f4a7c15L + row * 0xc2b2ae3d27d4eb4fL + live.layer.id();
        mixed = (mixed ^ (mixed >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return ((mixed ^ (mixed >>> 31)) >>> 11) * 0x1p-53;
    }

    private void warn(WangTable table, long wanted) {
        String sides = Arrays.stream(table.places)
                .map(place -> WangSet.at(wanted, place))
                .mapToObj(terrain -> terrain == 0
                        ? "none"
                        : Wording.quote(table.set.terrains().get(terrain - 1).name()))
                .collect(Collectors.joining(", "));
        store.problems()
                .reportRecurring(Problem.warning(
                        "missing-terrain-tile",
                        table.set.location(),
                        "the terrain set " + Wording.quote(table.set.name()) + " has no tile with " + sides
                                + " clockwise from the top, so the nearest is used; add one, or allow flips"));
    }
}
