package dev.tilewright.world.internal.tiles;

import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Cell;
import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.LayerStyle;
import dev.tilewright.tiled.Point;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.PlacedTile;
import dev.tilewright.world.TileInfo;
import dev.tilewright.world.internal.Numbers;
import dev.tilewright.world.internal.collision.geometry.GroundShapes;
import dev.tilewright.world.internal.sim.MapInstance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds and describes the tiles of one map for scripts. */
public final class TileQueries {
    private static final Point NO_SHIFT = new Point(0, 0);

    private final MapInstance instance;

    public TileQueries(MapInstance instance) {
        this.instance = instance;
    }

    /** The topmost tile at a point. */
    public @Nullable PlacedTile at(double x, double y) {
        for (int i = map().allLayers().size() - 1; i >= 0; i--) {
            PlacedTile tile = map().allLayers().get(i) instanceof TileLayer layer ? at(x, y, layer) : null;
            if (tile != null) {
                return tile;
            }
        }
        return null;
    }

    public @Nullable PlacedTile at(double x, double y, TileLayer layer) {
        Cell cell = cellAt(x, y, layer);
        return describe(layer, cell.column(), cell.row());
    }

    /** The tile in a cell of the layer with an id. */
    public @Nullable PlacedTile inLayerWithId(int id, int column, int row) {
        for (Layer layer : map().allLayers()) {
            if (layer instanceof TileLayer tiles && layer.id() == id) {
                return describe(tiles, column, row);
            }
        }
        return null;
    }

    public List<PlacedTile> all(String type) {
        Set<Tile> ofType = new HashSet<>(instance.catalog().ofType(type));
        List<PlacedTile> found = new ArrayList<>();
        for (Layer any : map().allLayers()) {
            if (any instanceof TileLayer layer && !ofType.isEmpty()) {
                Set<Cell> cells =
                        new TreeSet<>(Comparator.comparingInt(Cell::row).thenComparingInt(Cell::column));
                List<CellRange> ranges = new ArrayList<>(layer.chunks());
                ranges.addAll(instance.tileStore.changedCells(layer));
                ranges.forEach(range -> addCells(layer, range, ofType, cells));
                cells.forEach(cell -> found.add(Objects.requireNonNull(describe(layer, cell.column(), cell.row()))));
            }
        }
        return found;
    }

    /** A property of the topmost tile at a point that has it. */
    public @Nullable Object property(double x, double y, String name) {
        for (int i = map().allLayers().size() - 1; i >= 0; i--) {
            if (map().allLayers().get(i) instanceof TileLayer layer) {
                Cell cell = cellAt(x, y, layer);
                Tile tile = map().tile(instance.tileStore.gid(layer, cell.column(), cell.row()));
                Object own = instance.cellProperties
                        .of(layer, cell.column(), cell.row())
                        .get(name);
                if (own != null || (tile != null && tile.properties().find(name).isPresent())) {
                    return own != null || tile == null
                            ? own
                            : instance.values().of(tile.properties()).get(name);
                }
            }
        }
        return null;
    }

    public List<TileInfo> catalog() {
        return map().tilesets().stream()
                .flatMap(tileset -> tileset.tiles().stream())
                .map(tile -> new TileInfo(
                        map().gid(tile),
                        tile.id(),
                        tile.tileset().name(),
                        tile.type(),
                        tile.width(),
                        tile.height(),
                        instance.values().of(tile.properties())))
                .toList();
    }

    public @Nullable PlacedTile describe(TileLayer layer, int column, int row) {
        int gid = instance.tileStore.gid(layer, column, row);
        Tile tile = map().tile(gid);
        if (tile == null) {
            return null;
        }
        Box box = map().geometry().cellBox(column, row);
        Point shift = shiftOf(layer);
        Map<String, @Nullable Object> properties =
                new LinkedHashMap<>(instance.values().of(tile.properties()));
        properties.putAll(instance.cellProperties.of(layer, column, row));
        return new PlacedTile(
                layer.name(),
                column,
                row,
                box.x() + shift.x(),
                box.y() + shift.y(),
                box.width(),
                box.height(),
                Integer.toUnsignedLong(gid),
                tile.id(),
                tile.tileset().name(),
                tile.type(),
                Collections.unmodifiableMap(properties));
    }

    public Cell cellAt(double x, double y) {
        return map().geometry()
                .cellAt(Numbers.coordinate("the x of a tile", x), Numbers.coordinate("the y of a tile", y));
    }

    private Cell cellAt(double x, double y, TileLayer layer) {
        Point shift = shiftOf(layer);
        return cellAt(x - shift.x(), y - shift.y());
    }

    private Point shiftOf(TileLayer layer) {
        LayerStyle style = layer.style();
        return style.offsetX() == 0 && style.offsetY() == 0
                ? NO_SHIFT
                : new GroundShapes(map().geometry()).toGround(new Point(style.offsetX(), style.offsetY()));
    }

    private void addCells(TileLayer layer, CellRange range, Set<Tile> wanted, Set<Cell> cells) {
        instance.simulation.costs.work(50 + 4L * range.width() * range.height());
        for (int row = range.row(); row < range.endRow(); row++) {
            for (int column = range.column(); column < range.endColumn(); column++) {
                if (wanted.contains(map().tile(instance.tileStore.gid(layer, column, row)))) {
                    cells.add(new Cell(column, row));
                }
            }
        }
    }

    private TileMap map() {
        return instance.tileMap();
    }
}
