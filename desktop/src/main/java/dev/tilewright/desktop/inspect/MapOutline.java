package dev.tilewright.desktop.inspect;

import static dev.tilewright.problem.Wording.counted;
import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.files.GameFile;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.ClassInstance;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.FileRef;
import dev.tilewright.tiled.GroupLayer;
import dev.tilewright.tiled.ImageLayer;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.MapWorld;
import dev.tilewright.tiled.ObjectLayer;
import dev.tilewright.tiled.ObjectRef;
import dev.tilewright.tiled.Picture;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.Property;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.tiled.Tileset;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A map or a world as an indented outline, for people. */
public final class MapOutline {
    private static final String INDENT = "  ";

    private final PrintStream out;

    private MapOutline(PrintStream out) {
        this.out = out;
    }

    public static void write(MapWorld world, PrintStream out) {
        out.println(
                world.file().name() + ": a world of " + counted(world.places().size(), "map"));
        for (MapWorld.Place place : world.places()) {
            Box box = place.box();
            out.println(INDENT + place.map().name() + " at " + pair(box.x(), ",", box.y()) + " size "
                    + pair(box.width(), "×", box.height()));
        }
    }

    public static void write(TileMap map, PrintStream out) {
        new MapOutline(out).map(map);
    }

    private void map(TileMap map) {
        MapGeometry geometry = map.geometry();
        String size = geometry.infinite() ? "infinite, with" : pair(geometry.width(), "×", geometry.height());
        out.println(map.file().name() + ": " + geometry.orientation() + ", " + size + " cells of "
                + pair(geometry.tileWidth(), "×", geometry.tileHeight()) + " px" + labelled(", class ", map.type()));
        properties(map.properties(), map.file().name(), INDENT);
        for (Tileset tileset : map.tilesets()) {
            out.println("tileset " + quote(tileset.name()) + ": "
                    + counted(tileset.tiles().size(), "tile") + " (" + tileset.location() + ")");
        }
        map.layers().forEach(layer -> layer(layer, ""));
    }

    private void layer(Layer layer, String indent) {
        out.println(indent + ValueNames.kind(layer) + " layer " + quote(layer.name()) + ": " + contents(layer)
                + labelled(", class ", layer.type()) + (layer.ownStyle().visible() ? "" : ", hidden"));
        properties(layer.properties(), layer.location().file(), indent + INDENT);
        if (layer instanceof GroupLayer group) {
            group.layers().forEach(inner -> layer(inner, indent + INDENT));
        } else if (layer instanceof ObjectLayer objects) {
            objects.objects().forEach(object -> object(object, indent + INDENT));
        }
    }

    private static String contents(Layer layer) {
        if (layer instanceof TileLayer tiles) {
            return counted(ValueNames.tileCount(tiles), "tile");
        } else if (layer instanceof ObjectLayer objects) {
            return counted(objects.objects().size(), "object");
        } else if (layer instanceof GroupLayer group) {
            return counted(group.layers().size(), "layer");
        }
        Optional<Picture> picture = ((ImageLayer) layer).picture().filter(found -> !found.isMissing());
        return picture.map(found -> found.file().map(GameFile::name).orElse("an embedded picture"))
                .orElse("no picture");
    }

    private void object(MapObject object, String indent) {
        out.println(indent + object.id() + " " + ValueNames.kind(object.shape())
                + labelled(", type ", object.type())
                + labelled(", name ", object.name())
                + ", at " + pair(object.x(), ",", object.y())
                + (object.width() == 0 && object.height() == 0
                        ? ""
                        : " size " + pair(object.width(), "×", object.height()))
                + (object.rotation() == 0 ? "" : ", turned " + ValueNames.number(object.rotation()) + "°")
                + (object.visible() ? "" : ", hidden")
                + " (line " + object.location().line() + ")");
        properties(object.properties(), object.location().file(), indent + INDENT);
    }

    /** An inherited value comes with its place, since that is where it has to be changed. */
    private void properties(Properties properties, String ownFile, String indent) {
        for (Property property : properties) {
            String origin = property.location().file().equals(ownFile) ? "" : " (from " + property.location() + ")";
            out.println(indent + property.name() + " = " + value(property.value()) + origin);
        }
    }

    private static String value(Object value) {
        if (value instanceof ClassInstance instance) {
            return instance.members().all().stream()
                    .map(member -> member.name() + " = " + value(member.value()))
                    .collect(Collectors.joining(", ", instance.type() + "{", "}"));
        } else if (value instanceof List<?> items) {
            return items.stream().map(MapOutline::value).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof String text) {
            return quote(text).replace("\n", "\\n");
        } else if (value instanceof FileRef file) {
            return file.isEmpty() ? "no file" : "file " + quote(file.fromMap());
        } else if (value instanceof ObjectRef reference) {
            return reference.id() == 0 ? "no object" : "object " + reference.id();
        }
        return value.equals(Color.UNSET) ? "no colour" : value.toString();
    }

    private static String labelled(String label, String text) {
        return text.isEmpty() ? "" : label + quote(text);
    }

    private static String pair(double first, String between, double second) {
        return ValueNames.number(first) + between + ValueNames.number(second);
    }
}
