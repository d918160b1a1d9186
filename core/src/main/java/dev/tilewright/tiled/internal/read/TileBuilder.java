package dev.tilewright.tiled.internal.read;

import dev.tilewright.problem.Location;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Orientation;
import dev.tilewright.tiled.Picture;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.Property;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.internal.MapLimits;
import dev.tilewright.tiled.internal.syntax.Element;
import dev.tilewright.tiled.internal.syntax.TiledNumbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** What a tileset says about one tile, which old JSON files say in two places. */
final class TileBuilder {
    private final Location location;
    private final List<Element> frames = new ArrayList<>(0);
    private final List<MapObject> collisionShapes = new ArrayList<>(0);
    private String type = "";
    private Properties own = Properties.EMPTY;
    private Tile.@Nullable Region region;

    TileBuilder(Location location) {
        this.location = location;
    }

    void read(Element tile, FileContext origin, PropertyReader properties, ObjectReader shapes) {
        type = tile.classOrType().isEmpty() ? type : tile.classOrType();
        for (Element child = tile.next(); child != null; child = tile.next()) {
            switch (child.name()) {
                case "properties" -> own = own.with(properties.read(child));
                case "image" -> region = regionIn(PictureReader.read(origin, child), tile);
                case "objectgroup" -> readShapes(child, properties, shapes);
                case "animation" -> readFrames(child);
                default -> {}
            }
        }
    }

    /** Its own picture; a tile with none, such as one beyond the end of its tileset's, shows a placeholder. */
    Tile.Region region(int usualWidth, int usualHeight) {
        if (region != null && region.width() > 0 && region.height() > 0) {
            return region;
        }
        return new Tile.Region(PictureReader.missing(usualWidth, usualHeight, location), 0, 0, usualWidth, usualHeight);
    }

    Tile.Details details(PropertyReader properties, IntPredicate tileExists) {
        List<Tile.Frame> animation = new ArrayList<>();
        for (Element frame : frames) {
            int id = frame.integer("tileid", 0);
            if (tileExists.test(id)) {
                animation.add(new Tile.Frame(id, Math.max(0, frame.integer("duration", 0))));
            } else {
                frame.warn("unknown-tile", "an animation shows the tile " + id + ", which its tileset does not have");
            }
        }
        if (frames.isEmpty()) {
            addFramesOfProperties(animation, tileExists);
        }
        return new Tile.Details(
                type,
                properties.withClass(type, "tile", own),
                List.copyOf(animation),
                List.copyOf(collisionShapes),
                location);
    }

    /** Before Tiled had animations, The Mana World kept them in properties, and Tiled still plays those. */
    private void addFramesOfProperties(List<Tile.Frame> animation, IntPredicate tileExists) {
        for (int i = 0; ; i++) {
            Property frame = own.find("animation-frame" + i).orElse(null);
            Property centiseconds = own.find("animation-delay" + i).orElse(null);
            if (frame == null || centiseconds == null) {
                return;
            }
            int id = (int) TiledNumbers.parse(frame.value().toString());
            int millis = (int) (10 * TiledNumbers.parse(centiseconds.value().toString()));
            if (tileExists.test(id)) {
                animation.add(new Tile.Frame(id, Math.max(0, millis)));
            }
        }
    }

    private static Tile.@Nullable Region regionIn(@Nullable Picture picture, Element tile) {
        if (picture == null) {
            return null;
        }
        int width = tile.integer("width", 0);
        int height = tile.integer("height", 0);
        if (width <= 0 || height <= 0) {
            return new Tile.Region(picture, 0, 0, picture.width(), picture.height());
        }
        return new Tile.Region(
                picture,
                onPicture(tile.integer("x", 0)),
                onPicture(tile.integer("y", 0)),
                onPicture(width),
                onPicture(height));
    }

    private static int onPicture(int pixels) {
        return Math.max(0, Math.min(MapLimits.PICTURE_SIDE, pixels));
    }

    private void readShapes(Element group, PropertyReader properties, ObjectReader shapes) {
        for (Element child = group.next(); child != null; child = group.next()) {
            if (child.name().equals("object")) {
                collisionShapes.add(shapes.read(child, child.integer("id", 0), Orientation.ORTHOGONAL, 0, 0));
            } else if (child.name().equals("properties")) {
                own = properties.read(child).with(own); // Before Tiled 1.1 they could be set here too.
            }
        }
    }

    private void readFrames(Element animation) {
        for (Element child = animation.next(); child != null; child = animation.next()) {
            if (child.name().equals("frame")) {
                frames.add(child);
            }
        }
    }
}
