package dev.tilewright.tiled.internal.read;

import dev.tilewright.problem.Location;
import dev.tilewright.tiled.Alignment;
import dev.tilewright.tiled.Gid;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Orientation;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.Property;
import dev.tilewright.tiled.Shape;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.internal.syntax.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Reads objects, with what they inherit from their template, their tile and their class. */
final class ObjectReader {
    private static final MapObject BLANK = blank(new Shape.Rectangle());

    /** Stands in for a missing template, so that its objects show as placeholders. */
    private static final MapObject LOST = blank(new Shape.TileImage(null, 0));

    private final FileContext origin;
    private final MapTiles tiles;
    private final PropertyReader properties;
    private final Map<String, String> types = new HashMap<>();

    ObjectReader(FileContext origin, MapTiles tiles) {
        this.origin = origin;
        this.tiles = tiles;
        this.properties = new PropertyReader(origin, false);
    }

    /** A template's object, which has not yet taken anything from its tile or class: an instance may change those. */
    static MapObject readTemplate(FileContext origin, Element template) {
        MapTiles tiles = new MapTiles();
        MapObject object = null;
        for (Element child = template.next(); child != null; child = template.next()) {
            if (child.name().equals("tileset")) {
                tiles.add(origin, child);
            } else if (child.name().equals("object")) {
                object = new ObjectReader(origin, tiles).asWritten(child);
            }
        }
        if (object == null) {
            throw template.broken("the template has no object");
        }
        return object;
    }

    /** A finished object. One whose tile is missing and that has no size of its own takes that of the map's cells. */
    MapObject read(Element element, int id, Orientation orientation, int cellWidth, int cellHeight) {
        MapObject object = asWritten(element);
        String type = object.type();
        Properties inherited = Properties.EMPTY;
        double width = object.width();
        double height = object.height();
        Alignment anchor = Alignment.TOP_LEFT;
        if (object.shape() instanceof Shape.TileImage image) {
            Tile tile = image.tile();
            width = width != 0 ? width : tile == null ? cellWidth : tile.width();
            height = height != 0 ? height : tile == null ? cellHeight : tile.height();
            anchor = orientation.tileAnchor();
            if (tile != null) {
                type = type.isEmpty() ? tile.type() : type;
                inherited = withoutClass(tile.properties());
                anchor = tile.tileset().objectAnchor(orientation);
            }
        }
        return new MapObject(
                id,
                object.name(),
                types.computeIfAbsent(type, Function.identity()),
                object.x(),
                object.y(),
                width,
                height,
                object.rotation(),
                object.visible(),
                object.opacity(),
                anchor,
                object.shape(),
                properties.withClass(type, "object", inherited.with(object.properties())),
                object.location());
    }

    /** What the element says, on top of what its template says. */
    private MapObject asWritten(Element element) {
        MapObject base =
                element.text("template").isEmpty() ? BLANK : Objects.requireNonNullElse(origin.template(element), LOST);
        Shape shape = base.shape();
        Properties own = base.properties();
        for (Element child = element.next(); child != null; child = element.next()) {
            if (child.name().equals("properties")) {
                own = own.with(properties.read(child));
            } else {
                shape = Objects.requireNonNullElse(ShapeReader.read(child), shape);
            }
        }
        int gid = element.gid("gid");
        if (Gid.number(gid) != 0) {
            shape = new Shape.TileImage(tiles.ofObject(gid, element), Gid.flags(gid));
        }
        double width = element.number("width", 0);
        double height = element.number("height", 0);
        // Tiled overrides a template's size only as a whole.
        boolean ownSize = (width > 0 && height > 0) || element.text("template").isEmpty();
        String name = element.text("name");
        String type = element.classOrType();
        return new MapObject(
                0,
                name.isEmpty() ? base.name() : name,
                type.isEmpty() ? base.type() : type,
                element.number("x", 0),
                element.number("y", 0),
                ownSize ? width : base.width(),
                ownSize ? height : base.height(),
                element.number("rotation", base.rotation()),
                element.flag("visible", base.visible()),
                Math.max(0, Math.min(1, element.number("opacity", base.opacity()))),
                Alignment.TOP_LEFT,
                shape,
                own,
                element.location());
    }

    /** An object has its own class's defaults, and not those of its tile's class. */
    private static Properties withoutClass(Properties ofTile) {
        List<Property> set = new ArrayList<>();
        for (Property property : ofTile) {
            if (!property.fromClass()) {
                set.add(property);
            }
        }
        return set.size() == ofTile.all().size() ? ofTile : Properties.of(set);
    }

    private static MapObject blank(Shape shape) {
        return new MapObject(
                0, "", "", 0, 0, 0, 0, 0, true, 1, Alignment.TOP_LEFT, shape, Properties.EMPTY, Location.of(""));
    }
}
