package dev.tilewright.world;

import com.badlogic.gdx.utils.LongMap;
import dev.tilewright.Internal;
import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Cell;
import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.LayerStyle;
import dev.tilewright.tiled.Point;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.internal.Numbers;
import dev.tilewright.world.internal.collision.geometry.GroundShapes;
import dev.tilewright.world.internal.types.PropertyConverter;
import dev.tilewright.world.internal.types.TiledValues;
import dev.tilewright.world.internal.types.TypeNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The tiles of a map in play: those that Tiled saved, with the changes that the game has made since. */
public final class Tiles {
    /** How far an infinite map goes. */
    private static final CellRange FARTHEST_CELLS = new CellRange(-(1 << 29), -(1 << 29), 1 << 30, 1 << 30);

    private static final Point NO_SHIFT = new Point(0, 0);

    private final World world;
    private final TileQuota quota;
    private final TileMap map;
    private final Map<TileLayer, LongMap<Change>> changes = new IdentityHashMap<>();
    private final List<Watcher> watchers = new ArrayList<>();

    private final TiledValues values;

    /** What {@link #setProperty} has set, by the layer's id, the column and the row, with commas between. */
    @Saved("cellProperties")
    private Map<String, Map<String, Object>> cellProperties = new TreeMap<>();

    /** A cell that no longer holds what the map has. */
    @Internal
    public record Change(TileLayer layer, int column, int row, int gid) {}

    /** Follows changes, as collision and drawing must. */
    @Internal
    public interface Watcher {
        void changed(TileLayer layer, int column, int row);
    }

    /** The tiles of a map as Tiled saved it. */
    @Internal
    public Tiles(TileMap map, TiledValues values, World world) {
        this.world = world;
        this.map = map;
        this.values = values;
        quota = new TileQuota(world, map);
    }

    /** The map's width in cells. */
    @Exposed(field = true)
    public int columns() {
        return map.cells().width();
    }

    /** The map's height in cells. */
    @Exposed(field = true)
    public int rows() {
        return map.cells().height();
    }

    /** The width of a cell, in the pixels of entities' coordinates. */
    @Exposed(field = true)
    public double tileWidth() {
        return map.geometry().cellBox(0, 0).width();
    }

    /** The height of a cell, in the pixels of entities' coordinates. */
    @Exposed(field = true)
    public double tileHeight() {
        return map.geometry().cellBox(0, 0).height();
    }

    /** The column and row of the cell at a point. */
    @Exposed(query = true)
    public Cell cellAt(double x, double y) {
        return map.geometry()
                .cellAt(Numbers.coordinate("the x of a tile", x), Numbers.coordinate("the y of a tile", y));
    }

    /** The x and y of a cell's middle. */
    @Exposed(query = true)
    public Point center(int column, int row) {
        return map.geometry().cellCenter(column, row);
    }

    /** The tile in a cell of the named layer, if there is one. */
    @Exposed(query = true)
    public @Nullable PlacedTile get(String layer, int column, int row) {
        return describe(layer(layer), column, row);
    }

    /** The topmost tile at a point, if there is one. */
    @Exposed(query = true)
    public @Nullable PlacedTile at(double x, double y) {
        for (int i = map.allLayers().size() - 1; i >= 0; i--) {
            PlacedTile tile = map.allLayers().get(i) instanceof TileLayer layer ? at(x, y, layer) : null;
            if (tile != null) {
                return tile;
            }
        }
        return null;
    }

    /** The tile of the named layer at a point, if there is one. */
    @Exposed(query = true)
    public @Nullable PlacedTile at(double x, double y, String layer) {
        return at(x, y, layer(layer));
    }

    /** Every painted tile of a type, by layer, row and column. */
    @Exposed(query = true)
    public List<PlacedTile> all(String type) {
        Set<Tile> ofType = new HashSet<>(ofType(type));
        List<PlacedTile> found = new ArrayList<>();
        for (Layer any : map.allLayers()) {
            if (any instanceof TileLayer layer && !ofType.isEmpty()) {
                Set<Cell> cells =
                        new TreeSet<>(Comparator.comparingInt(Cell::row).thenComparingInt(Cell::column));
                List<CellRange> ranges = new ArrayList<>(layer.chunks());
                changes().forEach(change -> ranges.add(new CellRange(change.column, change.row, 1, 1)));
                ranges.forEach(range -> addCells(layer, range, ofType, cells));
                cells.forEach(cell -> found.add(Objects.requireNonNull(describe(layer, cell.column(), cell.row()))));
            }
        }
        return found;
    }

    /** A property of the topmost tile at a point that has it, or nothing. */
    @Exposed(query = true)
    public @Nullable Object property(double x, double y, String name) {
        for (int i = map.allLayers().size() - 1; i >= 0; i--) {
            if (map.allLayers().get(i) instanceof TileLayer layer) {
                Cell cell = cellAt(x, y, layer);
                Tile tile = map.tile(gid(layer, cell.column(), cell.row()));
                Object own = ownProperties(layer, cell.column(), cell.row()).get(name);
                if (own != null || (tile != null && tile.properties().find(name).isPresent())) {
                    return own != null || tile == null
                            ? own
                            : values.of(tile.properties()).get(name);
                }
            }
        }
        return null;
    }

    /**
     * Puts a tile in a cell, given by its gid or by its type; with no tile, it empties the cell. Collision and drawing follow,
     * and the properties that were set for the cell are gone.
     */
    @Exposed
    public void set(String layer, int column, int row, @Nullable Object tile) {
        TileLayer chosen = layerWithCell(layer, column, row);
        int gid = gidOf(tile);
        boolean asMapped = gid(chosen, column, row) == chosen.gid(column, row);
        quota.allowTile(column, row, asMapped, ownProperties(chosen, column, row));
        if (!cellProperties.isEmpty() && cellProperties.remove(cellKey(chosen, column, row)) != null) {
            tell(chosen, column, row);
        }
        setGid(chosen, column, row, gid);
    }

    /** Sets a property of one cell's tile, such as {@code solid}, to a boolean, number or text; with no value, unsets it. */
    @Exposed
    public void setProperty(String layer, int column, int row, String name, @Nullable Object value) {
        TileLayer chosen = layerWithCell(layer, column, row);
        if (value != null && !(value instanceof Boolean || value instanceof Number || value instanceof String)) {
            throw new IllegalArgumentException("the value of setProperty must be true, false, a number or text, but is "
                    + PropertyConverter.describe(value));
        }
        Map<String, Object> own = new TreeMap<>(ownProperties(chosen, column, row));
        own.compute(name, (key, old) -> value);
        quota.allowProperties(column, row, ownProperties(chosen, column, row), own);
        cellProperties.compute(cellKey(chosen, column, row), (key, old) -> own.isEmpty() ? null : own);
        tell(chosen, column, row);
    }

    /** The properties that have been set for one cell. */
    @Internal
    public Map<String, Object> ownProperties(TileLayer layer, int column, int row) {
        return cellProperties.isEmpty() ? Map.of() : cellProperties.getOrDefault(cellKey(layer, column, row), Map.of());
    }

    /** The tile in a cell of the layer with an id, if there is one. */
    @Internal
    public @Nullable PlacedTile inLayerWithId(int id, int column, int row) {
        for (Layer layer : map.allLayers()) {
            if (layer instanceof TileLayer tiles && layer.id() == id) {
                return describe(tiles, column, row);
            }
        }
        return null;
    }

    /** The gid in a cell, flips included; 0 if it is empty. */
    public int gid(TileLayer layer, int column, int row) {
        LongMap<Change> changed = changes.isEmpty() ? null : changes.get(layer);
        Change change = changed == null ? null : changed.get(key(column, row));
        return change != null ? change.gid : layer.gid(column, row);
    }

    /** Puts a gid in a cell; 0 empties it. */
    public void setGid(TileLayer layer, int column, int row, int gid) {
        if (gid != 0 && map.tile(gid) == null) {
            throw new IllegalArgumentException("no tileset of " + map.file() + " has the tile " + gid);
        }
        if (gid == gid(layer, column, row)) {
            return;
        }
        LongMap<Change> changed = changes.computeIfAbsent(layer, key -> new LongMap<>());
        int before = changed.size;
        if (gid == layer.gid(column, row)) {
            changed.remove(key(column, row));
        } else {
            changed.put(key(column, row), new Change(layer, column, row, gid));
        }
        quota.countCells(changed.size - before);
        tell(layer, column, row);
    }

    /** Every change, by layer, row and column. */
    @Internal
    public List<Change> changes() {
        List<Change> all = new ArrayList<>();
        changes.values().forEach(changed -> new LongMap.Values<>(changed).forEach(all::add));
        all.sort(Comparator.<Change>comparingInt(change -> map.allLayers().indexOf(change.layer))
                .thenComparingInt(Change::row)
                .thenComparingInt(Change::column));
        return all;
    }

    /** Tells the watcher of each change from now on. */
    @Internal
    public void watch(Watcher watcher) {
        watchers.add(watcher);
    }

    /** Stops telling the watcher. */
    @Internal
    public void unwatch(Watcher watcher) {
        watchers.remove(watcher);
    }

    /** Takes over the properties that were set for single cells. */
    @Internal
    public void takeCellProperties(Tiles earlier) {
        cellProperties = earlier.cellProperties;
    }

    private void tell(TileLayer layer, int column, int row) {
        for (int i = 0; i < watchers.size(); i++) {
            watchers.get(i).changed(layer, column, row);
        }
    }

    private @Nullable PlacedTile at(double x, double y, TileLayer layer) {
        Cell cell = cellAt(x, y, layer);
        return describe(layer, cell.column(), cell.row());
    }

    private Cell cellAt(double x, double y, TileLayer layer) {
        Point shift = shiftOf(layer);
        return cellAt(x - shift.x(), y - shift.y());
    }

    private Point shiftOf(TileLayer layer) {
        LayerStyle style = layer.style();
        return style.offsetX() == 0 && style.offsetY() == 0
                ? NO_SHIFT
                : new GroundShapes(map.geometry()).toGround(new Point(style.offsetX(), style.offsetY()));
    }

    private @Nullable PlacedTile describe(TileLayer layer, int column, int row) {
        int gid = gid(layer, column, row);
        Tile tile = map.tile(gid);
        if (tile == null) {
            return null;
        }
        Box box = map.geometry().cellBox(column, row);
        Point shift = shiftOf(layer);
        Map<String, @Nullable Object> properties = new LinkedHashMap<>(values.of(tile.properties()));
        properties.putAll(ownProperties(layer, column, row));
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

    private void addCells(TileLayer layer, CellRange range, Set<Tile> wanted, Set<Cell> cells) {
        world.simulation.costs.work(50 + 4L * range.width() * range.height());
        for (int row = range.row(); row < range.endRow(); row++) {
            for (int column = range.column(); column < range.endColumn(); column++) {
                if (wanted.contains(map.tile(gid(layer, column, row)))) {
                    cells.add(new Cell(column, row));
                }
            }
        }
    }

    private List<Tile> typed() {
        return map.tilesets().stream()
                .flatMap(tileset -> {
                    world.simulation.costs.work(50 + 2L * tileset.tiles().size());
                    return tileset.tiles().stream();
                })
                .filter(tile -> !tile.type().isEmpty())
                .toList();
    }

    private List<Tile> ofType(String type) {
        return typed().stream()
                .filter(tile -> TypeNames.key(tile.type()).equals(TypeNames.key(type)))
                .toList();
    }

    private int gidOf(@Nullable Object tile) {
        if (tile instanceof String type) {
            List<Tile> tiles = ofType(type);
            if (tiles.isEmpty()) {
                throw new IllegalArgumentException("no tileset of " + map.file() + " has a tile of the type "
                        + Wording.quote(type)
                        + Wording.didYouMean(
                                type, typed().stream().map(Tile::type).toList()));
            }
            return map.gid(tiles.get(0));
        }
        if (tile instanceof Number number && number.doubleValue() == (number.longValue() & 0xffffffffL)) {
            return (int) number.longValue();
        }
        if (tile != null) {
            throw new IllegalArgumentException(
                    "the tile of set must be a gid, a tile's type or nil, but is " + PropertyConverter.describe(tile));
        }
        return 0;
    }

    private TileLayer layer(String name) {
        for (Layer layer : map.allLayers()) {
            if (layer instanceof TileLayer tiles && layer.name().equals(name)) {
                return tiles;
            }
        }
        List<String> names = map.allLayers().stream()
                .filter(TileLayer.class::isInstance)
                .map(Layer::name)
                .toList();
        throw new IllegalArgumentException(
                map.file() + " has no tile layer " + Wording.quote(name) + Wording.didYouMean(name, names));
    }

    private TileLayer layerWithCell(String name, int column, int row) {
        CellRange cells = map.geometry().infinite() ? FARTHEST_CELLS : map.cells();
        if (!cells.contains(column, row)) {
            throw new IllegalArgumentException("column " + column + ", row " + row + " is outside " + map.file()
                    + ", whose cells are from " + cells.column() + ", " + cells.row() + " to "
                    + (cells.endColumn() - 1) + ", " + (cells.endRow() - 1));
        }
        return layer(name);
    }

    private static String cellKey(TileLayer layer, int column, int row) {
        return layer.id() + "," + column + "," + row;
    }

    /** The rows are no power of two apart, so that a block of cells hashes well. */
    static long key(int column, int row) {
        return row * 0x19e3779b1L + column;
    }
}
