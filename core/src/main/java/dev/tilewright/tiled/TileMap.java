package dev.tilewright.tiled;

import dev.tilewright.Internal;
import dev.tilewright.files.GameFile;
import dev.tilewright.tiled.internal.grid.GidTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A map as Tiled holds it, with templates, tilesets and classes resolved. It never changes. */
public final class TileMap {
    private final Header header;
    private final MapGeometry geometry;
    private final GidTable gids;
    private final List<Layer> layers;
    private final List<Layer> allLayers;
    private @Nullable List<MapObject> objects;
    private final Set<GameFile> sources;
    private final CellRange cells;

    /** Made by the reader. */
    @Internal
    public TileMap(Header header, MapGeometry geometry, GidTable gids, List<Layer> layers, Set<GameFile> sources) {
        this.header = header;
        this.geometry = geometry;
        this.gids = gids;
        this.layers = List.copyOf(layers);
        this.sources = Collections.unmodifiableSet(new LinkedHashSet<>(sources));
        List<Layer> flat = new ArrayList<>();
        flatten(layers, flat);
        this.allLayers = List.copyOf(flat);
        CellRange painted = CellRange.EMPTY;
        for (Layer layer : flat) {
            if (layer instanceof TileLayer tileLayer) {
                painted = painted.union(tileLayer.cells());
            }
        }
        this.cells = geometry.infinite() && !painted.isEmpty()
                ? painted
                : new CellRange(0, 0, geometry.width(), geometry.height());
    }

    /** The map's own file. */
    public GameFile file() {
        return header.file;
    }

    /** Every file that the map was made from: its own, and its tilesets, templates, pictures and project. */
    public Set<GameFile> sources() {
        return sources;
    }

    /** The map's class, or the empty text. */
    public String type() {
        return header.type;
    }

    /** The properties of its class, overridden by its own. */
    public Properties properties() {
        return header.properties;
    }

    /** The background colour, or {@link Color#UNSET}. */
    public Color background() {
        return header.background;
    }

    /** Where the middle of the view is when parallax shifts no layer. */
    public Point parallaxOrigin() {
        return header.parallaxOrigin;
    }

    /** The grid, and the conversions between cells, ground and screen. */
    public MapGeometry geometry() {
        return geometry;
    }

    /** The map's cells; for an infinite map, the block around all of its tile layers. */
    public CellRange cells() {
        return cells;
    }

    /** The box on the screen around the map's cells. Large tiles and offset layers may reach beyond it. */
    public Box bounds() {
        return geometry.screenBounds(cells);
    }

    /** The layers that are in no group, from the bottom up. */
    public List<Layer> layers() {
        return layers;
    }

    /** Every layer from the bottom up, with each group before the layers inside it. */
    public List<Layer> allLayers() {
        return allLayers;
    }

    /** Every object, in the file's order. */
    public List<MapObject> objects() {
        List<MapObject> all = objects;
        if (all == null) {
            List<MapObject> found = new ArrayList<>();
            for (Layer layer : allLayers) {
                if (layer instanceof ObjectLayer objectLayer) {
                    found.addAll(objectLayer.objects());
                }
            }
            all = List.copyOf(found);
            objects = all;
        }
        return all;
    }

    /** The tilesets in the order of their first gids. A template may bring a tile of some other tileset. */
    public List<Tileset> tilesets() {
        return gids.tilesets();
    }

    /** The tile that a {@link Gid} stands for, whatever its flags; null for 0 and for one that no tileset has. */
    public @Nullable Tile tile(int gid) {
        return gids.tile(gid);
    }

    /** A tile's gid in this map, or 0 if its tileset is not one of the map's. */
    public int gid(Tile tile) {
        return gids.gid(tile);
    }

    /** A map with the same tilesets and sources, and otherwise these parts. */
    @Internal
    public TileMap with(Header header, MapGeometry geometry, List<Layer> layers) {
        return new TileMap(header, geometry, gids, layers, sources);
    }

    /** Has its object layers let go of their objects, as {@link ObjectLayer#release} does. */
    @Internal
    public void releaseObjects(Runnable reload) {
        objects = null;
        for (Layer layer : allLayers) {
            if (layer instanceof ObjectLayer objectLayer) {
                objectLayer.release(reload);
            }
        }
    }

    @Override
    public String toString() {
        return header.file.name();
    }

    private static void flatten(List<Layer> layers, List<Layer> flat) {
        for (Layer layer : layers) {
            flat.add(layer);
            if (layer instanceof GroupLayer group) {
                flatten(group.layers(), flat);
            }
        }
    }

    /** What the reader knows of a map as a whole. */
    @Internal
    public record Header(GameFile file, String type, Properties properties, Color background, Point parallaxOrigin) {}
}
