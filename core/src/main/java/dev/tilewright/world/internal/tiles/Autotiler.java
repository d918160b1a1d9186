package dev.tilewright.world.internal.tiles;

import dev.tilewright.problem.Problem;
import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.Orientation;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.tiled.internal.WangSet;
import dev.tilewright.world.internal.tiles.Terrains.NamedTerrain;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Chooses tiles by terrain. It keeps which terrain each cell was painted with and what was there before, and a cell's
 * tile follows from those of its neighbourhood alone. So the order of painting makes no difference.
 *
 * <p>A cell's number in {@link LiveLayer#terrain} has the lowest bit set, then its terrain, and then the one that this
 * was painted over. Where cells disagree about a corner, the higher number wins.
 */
public final class Autotiler {
    private static final int MASK = (1 << Terrains.BITS) - 1;

    /** For each place of a Wang id, the steps to the neighbour there. */
    private static final int[] COLUMNS = {0, 1, 1, 1, 0, -1, -1, -1};

    private static final int[] ROWS = {-1, -1, 0, 1, 1, 1, 0, -1};

    public final Terrains terrains;
    private final TileStore store;
    private final TileMap map;
    private final boolean staggered;
    private final Set<WangSet> warnedOf = Collections.newSetFromMap(new IdentityHashMap<>());
    private final int[] around = new int[8];

    /** The cells to be fitted. That waits until somebody looks, so that painting an area fits each cell once. */
    private SparseGrid pending = new SparseGrid();

    private @Nullable LiveLayer pendingOn;

    Autotiler(TileStore store, TileMap map) {
        this.store = store;
        this.map = map;
        terrains = new Terrains(map);
        Orientation orientation = map.geometry().orientation();
        staggered = orientation == Orientation.STAGGERED || orientation == Orientation.HEXAGONAL;
    }

    public static int pack(int terrain, int beneath) {
        return 1 | (terrain << 1) | (beneath << (1 + Terrains.BITS));
    }

    public static int terrainIn(int value) {
        return (value >>> 1) & MASK;
    }

    public static int beneathIn(int value) {
        return value >>> (1 + Terrains.BITS);
    }

    /** Gives a cell a terrain, or with null takes away what was painted. Painting what lies beneath does that too. */
    public void paint(LiveLayer live, int column, int row, @Nullable String name) {
        int before = live.terrain.get(column, row);
        int after = pack(0, 0);
        if (name != null) {
            int base = live.baseGid(column, row);
            NamedTerrain terrain = terrains.named(name, base);
            int bottom = beneathIn(before) != 0 ? beneathIn(before) : terrainIn(before);
            if (terrain.table().idOf(base) != terrain.table().whole(terrain.inSet())) {
                after = pack(terrain.number(), bottom == terrain.number() ? 0 : bottom);
            }
        }
        if (after != (before | 1)) {
            take(live, column, row, after);
            invalidateAround(live, column, row);
            pending.set(column, row, 1);
        }
    }

    /** The name of a cell's terrain: the one that was painted, or else that of its own tile. */
    public @Nullable String terrainAt(LiveLayer live, int column, int row) {
        int painted = terrainIn(live.terrain.get(column, row));
        NamedTerrain terrain = painted != 0 ? terrains.get(painted) : terrains.of(live.baseGid(column, row));
        return terrain == null ? null : terrain.name();
    }

    /** Gives a cell its number, and remembers what it held if it had none. */
    void take(LiveLayer live, int column, int row, int value) {
        if (live.terrain.get(column, row) == 0) {
            live.covered.set(column, row, live.gids.get(column, row));
        }
        live.terrain.set(column, row, value);
    }

    /** Forgets a cell, which has been given a tile by hand. */
    void release(LiveLayer live, int column, int row) {
        int before = live.terrain.get(column, row);
        live.terrain.set(column, row, 0);
        live.covered.set(column, row, 0);
        if (terrainIn(before) != 0) {
            invalidateAround(live, column, row);
        }
    }

    /** Has a cell fitted afresh. */
    void invalidate(LiveLayer live, int column, int row) {
        workOn(live);
        pending.set(column, row, 1);
    }

    boolean isPending(LiveLayer live, int column, int row) {
        return pendingOn == live && pending.get(column, row) != 0;
    }

    void settle() {
        LiveLayer live = pendingOn;
        if (live != null) {
            SparseGrid cells = pending;
            pendingOn = null;
            pending = new SparseGrid();
            cells.forEach((column, row, any) -> fit(live, column, row));
            cells.chunks().forEach(chunk -> store.tell(live.layer, chunk.cells().intersection(store.cells())));
        }
    }

    private void workOn(LiveLayer live) {
        if (pendingOn != live) {
            settle();
            pendingOn = live;
        }
        store.unsettle();
    }

    private void invalidateAround(LiveLayer live, int column, int row) {
        workOn(live);
        CellRange cells = store.cells();
        for (int place = 0; place < 8; place++) {
            int nextColumn = columnAt(column, row, place);
            int nextRow = rowAt(column, row, place);
            if (cells.contains(nextColumn, nextRow)) {
                pending.set(nextColumn, nextRow, 1);
            }
        }
    }

    private void fit(LiveLayer live, int column, int row) {
        int own = live.terrain.get(column, row);
        int strongest = 0;
        for (int place = 0; place < 8; place++) {
            around[place] = live.terrain.get(columnAt(column, row, place), rowAt(column, row, place));
            strongest = Math.max(strongest, rank(around[place]));
        }
        int leading = terrainIn(own) != 0 ? terrainIn(own) : strongest & MASK;
        int base = live.baseGid(column, row);
        int gid = leading == 0 ? base : choose(terrains.get(leading).table(), own, base, chance(live, column, row));
        if (gid == base && terrainIn(own) == 0) {
            live.terrain.set(column, row, 0);
            live.covered.set(column, row, 0);
        } else {
            take(live, column, row, own | 1);
        }
        live.setGid(column, row, gid);
    }

    private int choose(WangTable table, int own, int base, double chance) {
        long had = table.idOf(base);
        long wanted = 0;
        boolean reached = false;
        int ownRank = rankIn(table, own);
        for (int place = 0; place < 8; place++) {
            around[place] = rankIn(table, around[place]);
        }
        for (int place : table.places) {
            int best = Math.max(ownRank, around[place]);
            if (place % 2 == 1) {
                best = Math.max(best, Math.max(around[place - 1], around[(place + 1) % 8]));
            }
            reached |= best != 0;
            int terrain = best != 0
                    ? terrains.get(best & MASK).inSet()
                    : had == WangTable.FOREIGN ? 0 : WangSet.at(had, place);
            wanted = WangSet.with(wanted, place, terrain);
        }
        if (!reached || wanted == had) {
            return base;
        }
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

    private int rankIn(WangTable table, int value) {
        return terrainIn(value) != 0 && terrains.get(terrainIn(value)).table() == table ? rank(value) : 0;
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

    // As in Tiled, a staggered map's diamonds are squares that have been turned clockwise by an eighth.

    private int columnAt(int column, int row, int place) {
        if (!staggered) {
            return column + COLUMNS[place];
        }
        int across = COLUMNS[place] - ROWS[place];
        return map.geometry().staggersColumns() ? column + across : column + Math.floorDiv(across + shift(row), 2);
    }

    private int rowAt(int column, int row, int place) {
        if (!staggered) {
            return row + ROWS[place];
        }
        int down = COLUMNS[place] + ROWS[place];
        return map.geometry().staggersColumns() ? row + Math.floorDiv(down + shift(column), 2) : row + down;
    }

    /** 1 if a line is one of those that are shifted. */
    private int shift(int line) {
        return (line & 1) ^ (map.geometry().staggersEven() ? 1 : 0);
    }
}
