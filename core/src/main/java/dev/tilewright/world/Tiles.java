package dev.tilewright.world;

import dev.tilewright.Internal;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Cell;
import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.LayerStyle;
import dev.tilewright.tiled.Point;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.tiled.internal.MapLimits;
import dev.tilewright.world.internal.Numbers;
import dev.tilewright.world.internal.collision.geometry.GroundShapes;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.MapRegistry;
import dev.tilewright.world.internal.sim.MapStamper;
import dev.tilewright.world.internal.tiles.LiveLayer;
import dev.tilewright.world.internal.tiles.TileStore;
import dev.tilewright.world.internal.types.PropertyConverter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The tiles of a map: those that Tiled saved, with the changes that the game has made since. In a seamless world, a point
 * or a single cell beyond the map's edge is that of the neighbour there.
 */
public final class Tiles {
    private static final Point NO_SHIFT = new Point(0, 0);
    private static final int STEPS_OF_A_CELL = 8;
    private static final int STEPS_OF_A_PAINTED_CELL = 50;

    private final MapInstance instance;

    /** What {@link #setProperty} has set, by the layer's id, the column and the row, with commas between. */
    @Saved("cellProperties")
    private Map<String, Map<String, Object>> cellProperties = new TreeMap<>();

    /** About the memory that those take. */
    @Saved("propertyBytes")
    private long propertyBytes;

    /** The tiles of a map. */
    @Internal
    public Tiles(MapInstance instance) {
        this.instance = instance;
    }

    /** The map's width in cells. */
    @Exposed(field = true)
    public int columns() {
        return map().cells().width();
    }

    /** The map's height in cells. */
    @Exposed(field = true)
    public int rows() {
        return map().cells().height();
    }

    /** The width of a cell, in the pixels of entities' coordinates. */
    @Exposed(field = true)
    public double tileWidth() {
        return map().geometry().cellBox(0, 0).width();
    }

    /** The height of a cell, in the pixels of entities' coordinates. */
    @Exposed(field = true)
    public double tileHeight() {
        return map().geometry().cellBox(0, 0).height();
    }

    /** The column and row of the cell at a point. */
    @Exposed(query = true)
    public Cell cellAt(double x, double y) {
        return map().geometry()
                .cellAt(Numbers.coordinate("the x of a tile", x), Numbers.coordinate("the y of a tile", y));
    }

    /** The x and y of a cell's middle. */
    @Exposed(query = true)
    public Point center(int column, int row) {
        return map().geometry().cellCenter(column, row);
    }

    /** The tile in a cell of the named layer, if there is one. */
    @Exposed(query = true)
    public @Nullable PlacedTile get(String layer, int column, int row) {
        Neighbour beyond = beyond(column, row);
        return beyond != null
                ? beyond.tiles.get(layer, beyond.column, beyond.row)
                : describe(layer(layer), column, row);
    }

    /** The topmost tile at a point, if there is one. */
    @Exposed(query = true)
    public @Nullable PlacedTile at(double x, double y) {
        Tiles beyond = beyond(x, y);
        if (beyond != null) {
            return beyond.at(x, y);
        }
        for (int i = map().allLayers().size() - 1; i >= 0; i--) {
            PlacedTile tile = map().allLayers().get(i) instanceof TileLayer layer ? at(x, y, layer) : null;
            if (tile != null) {
                return tile;
            }
        }
        return null;
    }

    /** The tile of the named layer at a point, if there is one. */
    @Exposed(query = true)
    public @Nullable PlacedTile at(double x, double y, String layer) {
        Tiles beyond = beyond(x, y);
        return beyond != null ? beyond.at(x, y, layer) : at(x, y, layer(layer));
    }

    /** Every painted tile of a type, by layer, row and column. */
    @Exposed(query = true)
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

    /** A property of the topmost tile at a point that has it, or nothing. */
    @Exposed(query = true)
    public @Nullable Object property(double x, double y, String name) {
        Tiles beyond = beyond(x, y);
        if (beyond != null) {
            return beyond.property(x, y, name);
        }
        for (int i = map().allLayers().size() - 1; i >= 0; i--) {
            if (map().allLayers().get(i) instanceof TileLayer layer) {
                Cell cell = cellAt(x, y, layer);
                Tile tile = map().tile(gid(layer, cell.column(), cell.row()));
                Object own = ownProperties(layer, cell.column(), cell.row()).get(name);
                if (own != null || (tile != null && tile.properties().find(name).isPresent())) {
                    return own != null || tile == null
                            ? own
                            : instance.values().of(tile.properties()).get(name);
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
        Neighbour beyond = beyond(column, row);
        if (beyond != null) {
            beyond.tiles.set(layer, beyond.column, beyond.row, tile);
        } else {
            fill(layer, column, row, 1, 1, tile);
        }
    }

    /** Sets every cell of a block, as {@code set} does. */
    @Exposed
    public void fill(String layer, int column, int row, int width, int height, @Nullable Object tile) {
        CellRange cells = block(column, row, width, height, STEPS_OF_A_CELL);
        int gid = instance.catalog().gidOf(tile);
        write(layer(layer), cells, (atColumn, atRow) -> gid);
    }

    /** Copies a block of a layer's tiles so that its first cell is at another column and row. The two may overlap. */
    @Exposed
    public void copy(String layer, int column, int row, int width, int height, int toColumn, int toRow) {
        block(column, row, width, height, STEPS_OF_A_CELL);
        CellRange cells = block(toColumn, toRow, width, height, STEPS_OF_A_CELL);
        TileLayer chosen = layer(layer);
        instance.costs().memory(4L * width * height);
        int[] gids = new int[width * height];
        Arrays.setAll(gids, i -> gid(chosen, column + i % width, row + i / width));
        write(chosen, cells, (atColumn, atRow) -> gids[(atRow - toRow) * width + atColumn - toColumn]);
    }

    /**
     * Puts a copy of another map, such as a room, with its first cell at a column and a row. Its tiles go to the layers of
     * the same names, and its empty cells change nothing. Its objects are spawned, and returned.
     */
    @Exposed
    public List<Entity> stamp(String map, int column, int row) {
        MapRegistry maps = instance.simulation.maps;
        instance.simulation.checkMayChange();
        TileMap room = maps.open(maps.require(map)).tileMap();
        block(column, row, room.cells().width(), room.cells().height(), 0);
        return new MapStamper(instance, room, column, row).stamp();
    }

    /**
     * Autotiling: gives a whole cell a terrain of one of the tilesets' terrain sets, and fits the tiles around it. With no
     * terrain, it takes away what was painted there.
     */
    @Exposed
    public void paint(String layer, int column, int row, @Nullable String terrain) {
        Neighbour beyond = beyond(column, row);
        if (beyond != null) {
            beyond.tiles.paint(layer, beyond.column, beyond.row, terrain);
        } else {
            paint(layer, column, row, 1, 1, terrain);
        }
    }

    /** Paints every cell of a block with a terrain. */
    @Exposed
    public void paint(String layer, int column, int row, int width, int height, @Nullable String terrain) {
        CellRange cells = block(column, row, width, height, STEPS_OF_A_PAINTED_CELL);
        TileStore store = instance.tileStore;
        LiveLayer live = store.live(layer(layer));
        // Each cell around the block is fitted too, and takes room if it is far from any other.
        instance.costs().work((long) STEPS_OF_A_CELL * 2 * (width + height));
        for (int atRow = row; atRow < cells.endRow(); atRow++) {
            for (int atColumn = column; atColumn < cells.endColumn(); atColumn++) {
                store.checkRoom();
                store.autotiler().paint(live, atColumn, atRow, terrain);
            }
        }
    }

    /** The name of a cell's terrain: the one that was painted there, or else the one that its tile has most of. */
    @Exposed(query = true)
    public @Nullable String terrain(String layer, int column, int row) {
        Neighbour beyond = beyond(column, row);
        TileStore store = instance.tileStore;
        return beyond != null
                ? beyond.tiles.terrain(layer, beyond.column, beyond.row)
                : store.autotiler().terrainAt(store.live(layer(layer)), column, row);
    }

    /** Every tile of the map's tilesets, painted or not. */
    @Exposed(query = true)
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

    /**
     * Gives a tile, by its gid or its type, other collision shapes all over this map. Each is a table of {@code x},
     * {@code y}, {@code width} and {@code height} in the tile's pixels, which are those of the whole tile where they are
     * left out, or of {@code points}; and perhaps {@code oneWay} or {@code ladder}.
     */
    @Exposed
    public void setShapes(Object tile, List<Map<String, ?>> shapes) {
        Tile chosen = map().tile(instance.catalog().gidOf(tile));
        if (chosen == null) {
            throw new IllegalArgumentException("the tile of setShapes cannot be 0");
        }
        instance.layers.setShapes(chosen, shapes);
    }

    /** Draws a tileset from another picture of the same layout on every map, as for a season. With no path, from its own. */
    @Exposed
    public void setPicture(String tileset, @Nullable String path) {
        instance.simulation.tilesetPictures.set(map(), tileset, path);
    }

    /** Sets a property of one cell's tile, such as {@code solid}, to a boolean, number or text; with no value, unsets it. */
    @Exposed
    public void setProperty(String layer, int column, int row, String name, @Nullable Object value) {
        Neighbour beyond = beyond(column, row);
        if (beyond != null) {
            beyond.tiles.setProperty(layer, beyond.column, beyond.row, name, value);
            return;
        }
        CellRange cell = block(column, row, 1, 1, 100);
        TileLayer chosen = layer(layer);
        if (value != null && !(value instanceof Boolean || value instanceof Number || value instanceof String)) {
            throw new IllegalArgumentException("the value of setProperty must be true, false, a number or text, but is "
                    + PropertyConverter.describe(value));
        }
        Map<String, Object> own = new TreeMap<>(ownProperties(chosen, column, row));
        own.compute(name, (key, old) -> value);
        long before = bytesOf(ownProperties(chosen, column, row));
        instance.costs().work(before);
        if (bytesOf(own) > before) {
            instance.simulation.tileStores.checkRoom(bytesOf(own) - before);
        }
        propertyBytes += bytesOf(own) - before;
        instance.editStamp = new Object();
        cellProperties.compute(cellKey(chosen, column, row), (key, old) -> own.isEmpty() ? null : own);
        instance.tileStore.tell(chosen, cell);
    }

    /** The properties that have been set for one cell. */
    @Internal
    public Map<String, Object> ownProperties(TileLayer layer, int column, int row) {
        return cellProperties.isEmpty() ? Map.of() : cellProperties.getOrDefault(cellKey(layer, column, row), Map.of());
    }

    /** The properties that have been set for each cell that has any. */
    @Internal
    public Collection<Map<String, Object>> allOwnProperties() {
        return cellProperties.values();
    }

    /** The tile in a cell of the layer with an id, if there is one. */
    @Internal
    public @Nullable PlacedTile inLayerWithId(int id, int column, int row) {
        for (Layer layer : map().allLayers()) {
            if (layer instanceof TileLayer tiles && layer.id() == id) {
                return describe(tiles, column, row);
            }
        }
        return null;
    }

    /** The gid in a cell, flips included; 0 if it is empty. */
    public int gid(TileLayer layer, int column, int row) {
        return instance.tileStore.gid(layer, column, row);
    }

    /** Puts a gid in a cell; 0 empties it. */
    public void setGid(TileLayer layer, int column, int row, int gid) {
        instance.simulation.checkMayChange();
        instance.tileStore.setGid(layer, column, row, instance.catalog().checked(gid));
    }

    /** About the memory that the changes take. */
    @Internal
    public long bytes() {
        return instance.tileStore.bytes() + Math.max(0, propertyBytes);
    }

    /** Forgets the properties that were set for single cells. */
    @Internal
    public void clearProperties() {
        cellProperties = new TreeMap<>();
        propertyBytes = 0;
        instance.editStamp = new Object();
    }

    private void write(TileLayer layer, CellRange cells, IntBinaryOperator gids) {
        TileStore store = instance.tileStore;
        LiveLayer live = store.live(layer);
        boolean changed = false;
        try {
            for (int row = cells.row(); row < cells.endRow(); row++) {
                for (int column = cells.column(); column < cells.endColumn(); column++) {
                    store.checkRoom();
                    Map<String, Object> own =
                            cellProperties.isEmpty() ? null : cellProperties.remove(cellKey(layer, column, row));
                    if (own != null) {
                        propertyBytes -= bytesOf(own);
                        instance.editStamp = new Object();
                    }
                    changed |= store.put(live, column, row, gids.applyAsInt(column, row)) || own != null;
                }
            }
        } finally {
            if (changed) {
                store.tell(layer, cells);
            }
        }
    }

    private record Neighbour(Tiles tiles, int column, int row) {}

    /** The cell of another map that lies where a cell beyond this one's edge would. */
    private @Nullable Neighbour beyond(int column, int row) {
        if (instance.tileStore.cells().contains(column, row)) {
            return null;
        }
        Point middle = center(column, row);
        Tiles tiles = beyond(middle.x(), middle.y());
        Cell cell = tiles == null ? null : tiles.cellAt(middle.x(), middle.y());
        return tiles == null
                        || cell == null
                        || !tiles.instance.tileStore.cells().contains(cell.column(), cell.row())
                ? null
                : new Neighbour(tiles, cell.column(), cell.row());
    }

    private @Nullable Tiles beyond(double x, double y) {
        MapInstance other =
                instance.plane.maps().size() == 1 || instance.covers(x, y) ? null : instance.plane.mapAt(x, y);
        return other == null ? null : other.tiles();
    }

    private TileMap map() {
        return instance.tileMap();
    }

    private TileLayer layer(String name) {
        return instance.catalog().layer(name);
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
                : new GroundShapes(map().geometry()).toGround(new Point(style.offsetX(), style.offsetY()));
    }

    private @Nullable PlacedTile describe(TileLayer layer, int column, int row) {
        int gid = gid(layer, column, row);
        Tile tile = map().tile(gid);
        if (tile == null) {
            return null;
        }
        Box box = map().geometry().cellBox(column, row);
        Point shift = shiftOf(layer);
        Map<String, @Nullable Object> properties =
                new LinkedHashMap<>(instance.values().of(tile.properties()));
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
        instance.costs().work(50 + 4L * range.width() * range.height());
        for (int row = range.row(); row < range.endRow(); row++) {
            for (int column = range.column(); column < range.endColumn(); column++) {
                if (wanted.contains(map().tile(gid(layer, column, row)))) {
                    cells.add(new Cell(column, row));
                }
            }
        }
    }

    /** Cells that are about to be changed, once they are sure to be on the map and have been paid for. */
    private CellRange block(int column, int row, int width, int height, int stepsOfEach) {
        instance.simulation.checkMayChange();
        CellRange cells = instance.tileStore.cells();
        if (width < 0 || height < 0 || (long) width * height > MapLimits.CELLS) {
            throw new IllegalArgumentException("a block of cells must have a size from 0 to " + MapLimits.CELLS
                    + " cells, but is " + width + " by " + height);
        }
        boolean starts = cells.contains(column, row);
        if (width > 0 && height > 0 && !(starts && cells.contains(column + width - 1, row + height - 1))) {
            throw new IllegalArgumentException("column " + (starts ? column + width - 1 : column) + ", row "
                    + (starts ? row + height - 1 : row) + " is outside " + map().file()
                    + ", whose cells are from " + cells.column() + ", " + cells.row() + " to "
                    + (cells.endColumn() - 1) + ", " + (cells.endRow() - 1));
        }
        instance.costs().work((long) stepsOfEach * width * height);
        return new CellRange(column, row, width, height);
    }

    private static long bytesOf(Map<String, Object> properties) {
        long bytes = properties.isEmpty() ? 0 : 150;
        for (Map.Entry<String, Object> property : properties.entrySet()) {
            bytes += 64
                    + 2L * property.getKey().length()
                    + (property.getValue() instanceof String text ? 2L * text.length() : 0);
        }
        return bytes;
    }

    private static String cellKey(TileLayer layer, int column, int row) {
        return layer.id() + "," + column + "," + row;
    }
}
