package dev.tilewright.world;

import dev.tilewright.Internal;
import dev.tilewright.tiled.Cell;
import dev.tilewright.tiled.Point;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.MapRegistry;
import dev.tilewright.world.internal.sim.MapStamper;
import dev.tilewright.world.internal.tiles.MapBorders;
import dev.tilewright.world.internal.tiles.MapBorders.ForeignCell;
import dev.tilewright.world.internal.tiles.TileEditor;
import dev.tilewright.world.internal.tiles.TileQueries;
import dev.tilewright.world.internal.tiles.TileStore;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The tiles of a map: those that Tiled saved, with the changes that the game has made since. In a seamless world, a point
 * or a single cell beyond the map's edge is that of the neighbour there.
 */
public final class Tiles {
    private final MapInstance instance;
    private final TileQueries queries;
    private final TileEditor editor;

    /** The tiles of a map. */
    @Internal
    public Tiles(MapInstance instance) {
        this.instance = instance;
        queries = new TileQueries(instance);
        editor = new TileEditor(instance);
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
        return queries.cellAt(x, y);
    }

    /** The x and y of a cell's middle. */
    @Exposed(query = true)
    public Point center(int column, int row) {
        return map().geometry().cellCenter(column, row);
    }

    /** The tile in a cell of the named layer, if there is one. */
    @Exposed(query = true)
    public @Nullable PlacedTile get(String layer, int column, int row) {
        ForeignCell beyond = borders().awakeCell(column, row);
        return beyond != null
                ? beyond.map().tiles().get(layer, beyond.column(), beyond.row())
                : queries.describe(layer(layer), column, row);
    }

    /** The topmost tile at a point, if there is one. */
    @Exposed(query = true)
    public @Nullable PlacedTile at(double x, double y) {
        return borders().mapAt(x, y).tiles().queries.at(x, y);
    }

    /** The tile of the named layer at a point, if there is one. */
    @Exposed(query = true)
    public @Nullable PlacedTile at(double x, double y, String layer) {
        Tiles there = borders().mapAt(x, y).tiles();
        return there.queries.at(x, y, there.layer(layer));
    }

    /** Every painted tile of a type, by layer, row and column. */
    @Exposed(query = true)
    public List<PlacedTile> all(String type) {
        return queries.all(type);
    }

    /** A property of the topmost tile at a point that has it, or nothing. */
    @Exposed(query = true)
    public @Nullable Object property(double x, double y, String name) {
        return borders().mapAt(x, y).tiles().queries.property(x, y, name);
    }

    /**
     * Puts a tile in a cell, given by its gid or by its type; with no tile, it empties the cell. Collision and drawing follow,
     * and the properties that were set for the cell are gone.
     */
    @Exposed
    public void set(String layer, int column, int row, @Nullable Object tile) {
        ForeignCell beyond = borders().awakeCell(column, row);
        if (beyond != null) {
            beyond.map().tiles().set(layer, beyond.column(), beyond.row(), tile);
        } else {
            fill(layer, column, row, 1, 1, tile);
        }
    }

    /** Sets every cell of a block, as {@code set} does. */
    @Exposed
    public void fill(String layer, int column, int row, int width, int height, @Nullable Object tile) {
        editor.fill(layer, column, row, width, height, tile);
    }

    /** Copies a block of a layer's tiles so that its first cell is at another column and row. The two may overlap. */
    @Exposed
    public void copy(String layer, int column, int row, int width, int height, int toColumn, int toRow) {
        editor.copy(layer, column, row, width, height, toColumn, toRow);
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
        editor.block(column, row, room.cells().width(), room.cells().height(), 0);
        return new MapStamper(instance, room, column, row).stamp();
    }

    /**
     * Autotiling: gives a whole cell a terrain of one of the tilesets' terrain sets, and fits the tiles around it. With no
     * terrain, it takes away what was painted there.
     */
    @Exposed
    public void paint(String layer, int column, int row, @Nullable String terrain) {
        if (instance.tileStore.cells().contains(column, row)) {
            editor.paint(layer, column, row, terrain);
            return;
        }
        ForeignCell beyond = borders().awakeCell(column, row);
        if (beyond != null) {
            beyond.map().tiles().paint(layer, beyond.column(), beyond.row(), terrain);
        } else {
            paint(layer, column, row, 1, 1, terrain);
        }
    }

    /** Paints every cell of a block with a terrain. */
    @Exposed
    public void paint(String layer, int column, int row, int width, int height, @Nullable String terrain) {
        editor.paint(layer, column, row, width, height, terrain);
    }

    /** The name of a cell's terrain: the one that was painted there, or else the one that its tile has most of. */
    @Exposed(query = true)
    public @Nullable String terrain(String layer, int column, int row) {
        ForeignCell beyond = borders().awakeCell(column, row);
        TileStore store = instance.tileStore;
        return beyond != null
                ? beyond.map().tiles().terrain(layer, beyond.column(), beyond.row())
                : store.autotiler().terrainAt(store.live(layer(layer)), column, row);
    }

    /** Every tile of the map's tilesets, painted or not. */
    @Exposed(query = true)
    public List<TileInfo> catalog() {
        return queries.catalog();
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
        ForeignCell beyond = borders().awakeCell(column, row);
        if (beyond != null) {
            beyond.map().tiles().setProperty(layer, beyond.column(), beyond.row(), name, value);
        } else {
            editor.setProperty(layer, column, row, name, value);
        }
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

    private TileMap map() {
        return instance.tileMap();
    }

    private TileLayer layer(String name) {
        return instance.catalog().layer(name);
    }

    private MapBorders borders() {
        return instance.tileStore.borders;
    }
}
