package dev.tilewright.tiled;

import dev.tilewright.Internal;
import dev.tilewright.problem.Location;
import dev.tilewright.tiled.internal.Autotiling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tiles that are cut from one picture, or that each have their own. Several maps may share one tileset. */
public final class Tileset {
    private final Header header;
    private final Placement placement;
    private final List<Tile> tiles;
    private final Autotiling autotiling;

    /** Made by the reader, with the plans in the order of their ids. */
    @Internal
    public Tileset(Header header, Placement placement, List<Tile.Plan> plans, Autotiling autotiling) {
        this.autotiling = autotiling;
        this.header = header;
        this.placement = placement;
        List<Tile> made = new ArrayList<>(plans.size());
        for (Tile.Plan plan : plans) {
            made.add(new Tile(this, plan.id(), plan.region(), plan.details()));
        }
        this.tiles = Collections.unmodifiableList(made);
    }

    /** The name. */
    public String name() {
        return header.name;
    }

    /** The tileset's class, or the empty text. */
    public String type() {
        return header.type;
    }

    /** The width of a tile; in a collection of pictures, of the widest. */
    public int tileWidth() {
        return header.tileWidth;
    }

    /** The height of a tile; in a collection of pictures, of the tallest. */
    public int tileHeight() {
        return header.tileHeight;
    }

    /** The pixels around the tiles in its picture. */
    public int margin() {
        return header.margin;
    }

    /** The pixels between the tiles in its picture. */
    public int spacing() {
        return header.spacing;
    }

    /** The picture that all tiles are cut from; none for a collection of pictures. */
    public Optional<Picture> picture() {
        return Optional.ofNullable(header.picture);
    }

    /** The properties of its class, overridden by its own. */
    public Properties properties() {
        return header.properties;
    }

    /** Where the tileset is written. */
    public Location location() {
        return header.location;
    }

    /** How its tiles are placed when they are drawn. */
    public Placement placement() {
        return placement;
    }

    /** The tiles in the order of their ids, which may have gaps. A missing tileset has none. */
    public List<Tile> tiles() {
        return tiles;
    }

    /** The tile with that id, or null. */
    public @Nullable Tile tile(int id) {
        if (id >= 0 && id < tiles.size() && tiles.get(id).id() == id) {
            return tiles.get(id);
        }
        int low = 0;
        int high = tiles.size() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            Tile tile = tiles.get(middle);
            if (tile.id() == id) {
                return tile;
            } else if (tile.id() < id) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return null;
    }

    /** Its terrain sets. */
    @Internal
    public Autotiling autotiling() {
        return autotiling;
    }

    /** The anchor of this tileset's tile objects on a map of that orientation. */
    public Alignment objectAnchor(Orientation orientation) {
        return placement.objectAlignment != null ? placement.objectAlignment : orientation.tileAnchor();
    }

    @Override
    public String toString() {
        return header.name;
    }

    /**
     * How a tileset's tiles are placed.
     *
     * @param offsetX pixels by which each tile is drawn to the right
     * @param offsetY pixels by which each tile is drawn downward
     * @param gridSized whether tile layers draw the tiles at the size of the map's grid, and not at their own
     * @param keepsAspect whether a tile that is drawn at another size is fitted and centred, and not stretched
     * @param objectAlignment null if the map's orientation decides
     * @param isometricShapes whether collision shapes were drawn on an isometric grid, in its ground coordinates
     * @param gridWidth the width of a cell of that grid
     * @param gridHeight the height of a cell of that grid
     */
    public record Placement(
            int offsetX,
            int offsetY,
            boolean gridSized,
            boolean keepsAspect,
            @Nullable Alignment objectAlignment,
            boolean isometricShapes,
            int gridWidth,
            int gridHeight) {
        /** Made by the reader. */
        @Internal
        public Placement {}
    }

    /** What the reader knows of a tileset as a whole. */
    @Internal
    public record Header(
            String name,
            String type,
            int tileWidth,
            int tileHeight,
            int margin,
            int spacing,
            @Nullable Picture picture,
            Properties properties,
            Location location) {}
}
