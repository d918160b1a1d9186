package dev.tilewright.world.internal.tiles;

import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.internal.MapLimits;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.types.PropertyConverter;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** Changes the cells of one map for scripts: it checks each block, charges for it, and keeps to the limit on memory. */
public final class TileEditor {
    private static final int STEPS_OF_A_CELL = 8;
    private static final int STEPS_OF_A_PAINTED_CELL = 50;

    private final MapInstance instance;

    public TileEditor(MapInstance instance) {
        this.instance = instance;
    }

    public void fill(String layer, int column, int row, int width, int height, @Nullable Object tile) {
        CellRange cells = block(column, row, width, height, STEPS_OF_A_CELL);
        int gid = instance.catalog().gidOf(tile);
        write(layer(layer), cells, (atColumn, atRow) -> gid);
    }

    public void copy(String layer, int column, int row, int width, int height, int toColumn, int toRow) {
        block(column, row, width, height, STEPS_OF_A_CELL);
        CellRange cells = block(toColumn, toRow, width, height, STEPS_OF_A_CELL);
        TileLayer chosen = layer(layer);
        instance.simulation.costs.memory(4L * width * height);
        int[] gids = new int[width * height];
        Arrays.setAll(gids, i -> instance.tileStore.gid(chosen, column + i % width, row + i / width));
        write(chosen, cells, (atColumn, atRow) -> gids[(atRow - toRow) * width + atColumn - toColumn]);
    }

    /** Paints one cell that is on the map. A generator calls this a million times before the JVM has optimised it. */
    public void paint(String layer, int column, int row, @Nullable String terrain) {
        instance.simulation.checkMayChange();
        instance.simulation.costs.work(STEPS_OF_A_PAINTED_CELL + 4 * STEPS_OF_A_CELL);
        instance.tileStore.autotiler().paint(live(layer), column, row, terrain);
    }

    public void paint(String layer, int column, int row, int width, int height, @Nullable String terrain) {
        CellRange cells = block(column, row, width, height, STEPS_OF_A_PAINTED_CELL);
        Autotiler autotiler = instance.tileStore.autotiler();
        LiveLayer live = live(layer);
        // Each cell around the block is fitted too, and takes room if it is far from any other.
        instance.simulation.costs.work((long) STEPS_OF_A_CELL * 2 * (width + height));
        for (int atRow = row; atRow < cells.endRow(); atRow++) {
            for (int atColumn = column; atColumn < cells.endColumn(); atColumn++) {
                autotiler.paint(live, atColumn, atRow, terrain);
            }
        }
    }

    public void setProperty(String layer, int column, int row, String name, @Nullable Object value) {
        CellRange cell = block(column, row, 1, 1, 100);
        TileLayer chosen = layer(layer);
        if (value != null && !(value instanceof Boolean || value instanceof Number || value instanceof String)) {
            throw new IllegalArgumentException("the value of setProperty must be true, false, a number or text, but is "
                    + PropertyConverter.describe(value));
        }
        Map<String, Object> own = new TreeMap<>(instance.cellProperties.of(chosen, column, row));
        long before = CellProperties.bytesOf(own);
        instance.simulation.costs.work(before);
        own.compute(name, (key, old) -> value);
        long growth = CellProperties.bytesOf(own) - before;
        if (growth > 0) {
            instance.simulation.tileStores.checkRoom(growth);
        }
        instance.cellProperties.put(chosen, column, row, own);
        instance.editStamp = new Object();
        instance.tileStore.tell(chosen, cell);
    }

    /** Cells that are about to be changed, once they are sure to be on the map and have been paid for. */
    public CellRange block(int column, int row, int width, int height, int stepsOfEach) {
        instance.simulation.checkMayChange();
        CellRange cells = instance.tileStore.cells();
        if (width < 0 || height < 0 || (long) width * height > MapLimits.CELLS) {
            throw new IllegalArgumentException("a block of cells must have a size from 0 to " + MapLimits.CELLS
                    + " cells, but is " + width + " by " + height);
        }
        boolean starts = cells.contains(column, row);
        if (width > 0 && height > 0 && !(starts && cells.contains(column + width - 1, row + height - 1))) {
            throw new IllegalArgumentException("column " + (starts ? column + width - 1 : column) + ", row "
                    + (starts ? row + height - 1 : row) + " is outside "
                    + instance.tileMap().file()
                    + ", whose cells are from " + cells.column() + ", " + cells.row() + " to "
                    + (cells.endColumn() - 1) + ", " + (cells.endRow() - 1));
        }
        instance.simulation.costs.work((long) stepsOfEach * width * height);
        return new CellRange(column, row, width, height);
    }

    private void write(TileLayer layer, CellRange cells, IntBinaryOperator gids) {
        TileStore store = instance.tileStore;
        LiveLayer live = store.live(layer);
        boolean changed = false;
        try {
            for (int row = cells.row(); row < cells.endRow(); row++) {
                for (int column = cells.column(); column < cells.endColumn(); column++) {
                    store.checkRoom();
                    if (instance.cellProperties.remove(layer, column, row)) {
                        instance.editStamp = new Object();
                        changed = true;
                    }
                    changed |= store.put(live, column, row, gids.applyAsInt(column, row));
                }
            }
            store.keep(live, cells);
        } finally {
            if (changed) {
                store.tell(layer, cells);
            }
        }
    }

    private LiveLayer live(String name) {
        LiveLayer live = instance.tileStore.named(name);
        return live != null ? live : instance.tileStore.live(layer(name));
    }

    private TileLayer layer(String name) {
        return instance.catalog().layer(name);
    }
}
