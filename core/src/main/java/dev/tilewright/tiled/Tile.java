package dev.tilewright.tiled;

import dev.tilewright.Internal;
import dev.tilewright.problem.Location;
import java.util.List;

/** One tile of a tileset: a part of a picture, and what the designer has said about it. */
public final class Tile {
    private final Tileset tileset;
    private final int id;
    private final Region region;
    private final Details details;

    Tile(Tileset tileset, int id, Region region, Details details) {
        this.tileset = tileset;
        this.id = id;
        this.region = region;
        this.details = details;
    }

    /** The tileset that it belongs to. */
    public Tileset tileset() {
        return tileset;
    }

    /** Its number in the tileset, from 0. */
    public int id() {
        return id;
    }

    /** The picture that it is a part of. */
    public Picture picture() {
        return region.picture;
    }

    /** Its left edge in the picture. */
    public int x() {
        return region.x;
    }

    /** Its top edge in the picture. */
    public int y() {
        return region.y;
    }

    /** Its width in pixels. */
    public int width() {
        return region.width;
    }

    /** Its height in pixels. */
    public int height() {
        return region.height;
    }

    /** Its type or class, or the empty text. */
    public String type() {
        return details.type;
    }

    /** The properties of its class, overridden by its own. */
    public Properties properties() {
        return details.properties;
    }

    /** The frames of its animation; none if it stands still. */
    public List<Frame> animation() {
        return details.animation;
    }

    /** The shapes from Tiled's collision editor, in pixels from the tile's top left corner. */
    public List<MapObject> collisionShapes() {
        return details.collisionShapes;
    }

    /** Where the tile is described, or else where its tileset is. */
    public Location location() {
        return details.location;
    }

    @Override
    public String toString() {
        return tileset.name() + "#" + id;
    }

    /** A step of an animation: a tile of the same tileset, which exists, and how long it shows. */
    public record Frame(int tileId, int milliseconds) {}

    /** Where a tile's pixels are. */
    @Internal
    public record Region(Picture picture, int x, int y, int width, int height) {}

    /** What a tileset's file says about a tile. */
    @Internal
    public record Details(
            String type,
            Properties properties,
            List<Frame> animation,
            List<MapObject> collisionShapes,
            Location location) {}

    /** All that a tileset needs to make a tile. */
    @Internal
    public record Plan(int id, Region region, Details details) {}
}
