package dev.tilewright.world.internal.tiles;

import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.tiles.DirtyCells.DirtyChunk;
import dev.tilewright.world.internal.tiles.Terrains.NamedTerrain;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses tiles by terrain. It keeps which terrain each cell was painted with and what was there before, and a cell's
 * tile follows from those of its neighbourhood alone, which may reach onto other maps. So the order of painting makes no difference.
 *
 * <p>A cell's number in {@link LiveLayer#terrain} has the lowest bit set, then its terrain, and then the one that this
 * was painted over. Where cells disagree about a corner, the higher number wins.
 */
public final class Autotiler {
    private static final int MASK = (1 << Terrains.BITS) - 1;

    public final Terrains terrains;
    private final TileStore store;
    private final CellRange cells;
    private final CellNeighbours neighbours;
    private final TerrainFitter fitter;

    /** The cells to be fitted. That waits until somebody looks, so that painting an area fits each cell once. */
    private DirtyCells pending = new DirtyCells();

    private @Nullable LiveLayer pendingOn;

    Autotiler(TileStore store, TileMap map) {
        this.store = store;
        cells = store.cells();
        terrains = new Terrains(map);
        neighbours = new CellNeighbours(map.geometry());
        fitter = new TerrainFitter(store, terrains, neighbours);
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
        int held = (before != 0 ? live.covered : live.gids).get(column, row);
        int after = pack(0, 0);
        if (name != null) {
            int base = held != 0 ? held - 1 : live.layer.gid(column, row);
            NamedTerrain terrain = terrains.named(name, base);
            int bottom = beneathIn(before) != 0 ? beneathIn(before) : terrainIn(before);
            if (terrain.table().idOf(base) != terrain.whole()) {
                after = pack(terrain.number(), bottom == terrain.number() ? 0 : bottom);
            }
        }
        if (after != (before | 1)) {
            if (live.terrain.growsAt(column, row)) {
                store.checkRoom();
            }
            if (held != 0) {
                live.covered.set(column, row, held);
            }
            live.terrain.set(column, row, after);
            invalidateAround(live, column, row);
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
        pending.add(column, row);
    }

    /** Has those neighbours of a cell fitted afresh that are on other maps, or only on one. */
    void invalidateBeyond(LiveLayer live, int column, int row, @Nullable MapInstance only) {
        for (int place = 0; place < 8; place++) {
            int nextColumn = neighbours.column(column, row, place);
            int nextRow = neighbours.row(column, row, place);
            if (!cells.contains(nextColumn, nextRow)) {
                store.borders.invalidate(live, nextColumn, nextRow, only);
            }
        }
    }

    /** Leaves a cell as it is, though it was to be fitted. */
    void keep(LiveLayer live, int column, int row) {
        if (pendingOn == live) {
            pending.remove(column, row);
        }
    }

    void settle() {
        LiveLayer live = pendingOn;
        if (live != null) {
            List<DirtyChunk> chunks = pending.chunks;
            pendingOn = null;
            pending = new DirtyCells();
            chunks.forEach(chunk -> fitter.fit(live, chunk));
            chunks.forEach(chunk -> store.tell(live.layer, chunk.bounds()));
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
        if (neighbours.reach == 1
                && column > cells.column()
                && row > cells.row()
                && cells.contains(column + 1, row + 1)) {
            pending.addAround(column, row);
        } else {
            invalidateEach(live, column, row);
        }
    }

    private void invalidateEach(LiveLayer live, int column, int row) {
        pending.add(column, row);
        for (int place = 0; place < 8; place++) {
            int nextColumn = neighbours.column(column, row, place);
            int nextRow = neighbours.row(column, row, place);
            if (cells.contains(nextColumn, nextRow)) {
                pending.add(nextColumn, nextRow);
            }
        }
        invalidateBeyond(live, column, row, null);
    }
}
