package dev.tilewright.world.internal.tiles;

import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.internal.state.InSnapshots;
import dev.tilewright.world.internal.state.SelfCopying;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The cells of one map: those of its file, under what play has changed. A changed cell costs about what a read one does. */
public final class TileStore implements SelfCopying<List<LiveLayer>> {
    /** How far an infinite map goes. */
    private static final CellRange FARTHEST_CELLS = new CellRange(-(1 << 29), -(1 << 29), 1 << 30, 1 << 30);

    public final MapBorders borders;

    private final TileStores all;
    private final List<Watcher> watchers = new ArrayList<>();

    @InSnapshots
    private TileMap map;

    private LiveLayer[] layers;

    @InSnapshots(followed = false)
    private @Nullable Autotiler autotiler;

    private boolean unsettled;

    /** Follows changes, as collision and drawing must. */
    public interface Watcher {
        /** Some of these cells have other tiles or properties. */
        void changed(TileLayer layer, CellRange cells);
    }

    public TileStore(TileMap map, TileStores all, MapBorders borders) {
        this.all = all;
        this.borders = borders;
        this.map = map;
        layers = blankLayers(map);
    }

    /** The cells that can hold a tile. */
    public CellRange cells() {
        return map.geometry().infinite() ? FARTHEST_CELLS : map.cells();
    }

    /** The tile layers from the bottom up, with every cell fitted. */
    public List<LiveLayer> layers() {
        settle();
        return List.of(layers);
    }

    /** A layer of this map with its changes. */
    public LiveLayer live(TileLayer layer) {
        LiveLayer live = find(layer);
        if (live == null) {
            throw new IllegalArgumentException(
                    "the layer " + Wording.quote(layer.name()) + " is not one of " + map.file());
        }
        return live;
    }

    public Autotiler autotiler() {
        if (autotiler == null) {
            autotiler = new Autotiler(this, map);
        }
        return autotiler;
    }

    /** The gid in a cell, flips included; 0 if it is empty. */
    public int gid(TileLayer layer, int column, int row) {
        settle();
        LiveLayer live = find(layer);
        return live == null ? layer.gid(column, row) : live.gid(column, row);
    }

    public void setGid(TileLayer layer, int column, int row, int gid) {
        if (put(live(layer), column, row, gid) && !watchers.isEmpty()) {
            tell(layer, new CellRange(column, row, 1, 1));
        }
    }

    /** As {@link #setGid}, but the caller tells the watchers. Returns whether the cell has another tile now. */
    public boolean put(LiveLayer live, int column, int row, int gid) {
        if (live.terrain.get(column, row) != 0) {
            autotiler().release(live, column, row);
        }
        if (unsettled) {
            autotiler().keep(live, column, row);
        }
        boolean differs = live.gid(column, row) != gid;
        live.setGid(column, row, gid);
        return differs;
    }

    /** Has a block stay as it has been put, though paint that was taken from one of its cells reached the others. */
    void keep(LiveLayer live, CellRange cells) {
        for (int row = cells.row(); unsettled && row < cells.endRow(); row++) {
            for (int column = cells.column(); column < cells.endColumn(); column++) {
                autotiler().keep(live, column, row);
            }
        }
    }

    /** Every change, by layer, row and column. */
    public List<CellChange> changes() {
        List<CellChange> changes = new ArrayList<>();
        for (LiveLayer live : layers()) {
            int first = changes.size();
            live.gids.forEach((column, row, value) -> changes.add(new CellChange(live.layer, column, row, value - 1)));
            changes.subList(first, changes.size())
                    .sort(Comparator.comparingInt(CellChange::row).thenComparingInt(CellChange::column));
        }
        return changes;
    }

    /** The blocks of a layer's cells outside which nothing differs from the file. */
    public List<CellRange> changedCells(TileLayer layer) {
        settle();
        return live(layer).gids.chunks().stream()
                .map(chunk -> chunk.cells().intersection(cells()))
                .toList();
    }

    /** About the memory that its changes take. */
    public long bytes() {
        long bytes = 0;
        for (LiveLayer layer : layers) {
            bytes += layer.bytes();
        }
        return bytes;
    }

    /** Throws unless a script may change one more cell. All maps are added up only each time that this one has grown by a page. */
    public void checkRoom() {
        long bytes = bytes();
        if ((bytes + 3 * SparseGrid.MOST_GROWTH) >> 14 != bytes >> 14 || bytes == 0) {
            all.checkRoom(3 * SparseGrid.MOST_GROWTH);
        }
    }

    public void watch(Watcher watcher) {
        watchers.add(watcher);
    }

    public void unwatch(Watcher watcher) {
        watchers.remove(watcher);
    }

    public void tell(TileLayer layer, CellRange cells) {
        for (int i = 0; i < watchers.size(); i++) {
            watchers.get(i).changed(layer, cells);
        }
    }

    /** Fits the cells around those that have been painted. */
    public void settle() {
        if (unsettled) {
            unsettled = false;
            autotiler().settle();
        }
    }

    /** Takes another reading of its map, or the same one, with no changes. */
    public void reset(TileMap fresh) {
        List<LiveLayer> before = layers();
        if (fresh != map) {
            map = fresh;
            autotiler = null;
        }
        restore(List.of(blankLayers(fresh)));
        before.forEach(borders::refitNeighbours);
    }

    /**
     * Takes over a layer's changes from before the map was read again, and fits its terrain to the tilesets as they are
     * now. A cell for which the test fails is left as the file has it.
     */
    public void carryOver(
            LiveLayer old,
            Terrains oldTerrains,
            TileLayer layer,
            IntUnaryOperator gids,
            BiPredicate<Integer, Integer> stays) {
        LiveLayer live = live(layer);
        old.gids.forEach((column, row, any) -> {
            if (stays.test(column, row) && cells().contains(column, row)) {
                live.setGid(column, row, gids.applyAsInt(old.baseGid(column, row)));
            }
        });
        old.terrain.forEach((column, row, value) -> {
            if (stays.test(column, row) && cells().contains(column, row)) {
                autotiler().take(live, column, row, autotiler().terrains.translate(value, oldTerrains));
                autotiler().invalidate(live, column, row);
            }
        });
        borders.refitNeighbours(live);
    }

    @Override
    public List<LiveLayer> copy() {
        return layers().stream().map(LiveLayer::copy).toList();
    }

    @Override
    public void restore(List<LiveLayer> copy) {
        List<LiveLayer> before = layers();
        layers = copy.stream().map(LiveLayer::copy).toArray(LiveLayer[]::new);
        for (LiveLayer old : before) {
            LiveLayer live = find(old.layer);
            if (live != null) {
                live.gids.forEachDifference(old.gids, cells -> tell(old.layer, cells.intersection(cells())));
            }
        }
    }

    void unsettle() {
        if (!unsettled) {
            unsettled = true;
            all.unsettle(this);
        }
    }

    Problems problems() {
        return all.problems;
    }

    /** The first layer of a name, whose cells may not have been fitted yet. */
    @Nullable
    LiveLayer named(String name) {
        for (LiveLayer live : layers) {
            if (live.layer.name().equals(name)) {
                return live;
            }
        }
        return null;
    }

    private @Nullable LiveLayer find(TileLayer layer) {
        for (LiveLayer live : layers) {
            if (live.layer == layer) {
                return live;
            }
        }
        return null;
    }

    private static LiveLayer[] blankLayers(TileMap map) {
        return map.allLayers().stream()
                .filter(TileLayer.class::isInstance)
                .map(layer -> new LiveLayer((TileLayer) layer))
                .toArray(LiveLayer[]::new);
    }
}
