package dev.tilewright.tiled.internal.syntax;

import static dev.tilewright.problem.Wording.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A part of a JSON file in the shape that it has in TMX, so that one reader serves both formats. */
final class JsonElement extends Element {
    private final JsonNode json;
    private final Map<String, String> renamed;
    private final List<Element> children = new ArrayList<>(0);
    private boolean opened;
    private int taken;

    /** {@code renamed} holds the attributes that JSON has elsewhere or under another name. */
    JsonElement(String name, JsonNode json, Map<String, String> renamed) {
        super(json.source(), name, json.line());
        this.json = json;
        this.renamed = renamed;
    }

    /** The root of a file, named for what it holds. Old versions of Tiled do not say so. */
    static Element root(JsonNode json) {
        String type = json.text("type");
        if (type.isEmpty()) {
            boolean map = json.member("layers") != null || json.member("orientation") != null;
            boolean tileset = json.member("tilewidth") != null;
            type = map ? "map" : tileset ? "tileset" : json.member("object") != null ? "template" : "";
        }
        return json.as(type);
    }

    @Override
    public @Nullable String attribute(String key) {
        String value = renamed.get(key);
        JsonNode member = value == null ? json.member(key) : null;
        if (member != null
                && member.kind() == JsonNode.JsonKind.LIST
                && (key.equals("wangid") || key.equals("terrain"))) {
            return member.parts().stream().map(JsonNode::text).collect(Collectors.joining(","));
        }
        return member == null ? value : member.scalar();
    }

    @Override
    public @Nullable Element next(@Nullable TextSink text) {
        if (!opened) {
            opened = true;
            open(text);
        }
        // A child that has been read is let go, with all that was made for it.
        return taken < children.size() ? children.set(taken++, this) : null;
    }

    @Override
    public boolean gids(IntConsumer sink) {
        JsonNode data = json.member("data");
        GidArray gids = data == null ? null : data.gids();
        if (gids != null) {
            gids.drain(sink);
        }
        for (JsonNode quoted : json.items("data")) { // Some tools write them as text, which Tiled accepts.
            double gid = TiledNumbers.parse(quoted.text());
            if (!(gid >= 0 && gid <= 0xffffffffL)) {
                throw source.broken(quoted.line(), quote(quoted.text()) + " is not a tile id");
            }
            sink.accept((int) (long) gid);
        }
        return data != null && data.kind() == JsonNode.JsonKind.LIST && json.member("chunks") == null;
    }

    private void open(@Nullable TextSink text) {
        switch (name()) {
            case "map", "group" -> {
                addEach("tileset", "tilesets");
                addLayers();
            }
            case "layer" -> children.add(json.as("data"));
            case "data", "chunk" -> {
                give(json.text("data"), text);
                addEach("chunk", "chunks");
            }
            case "objectgroup" -> addEach("object", "objects");
            case "imagelayer" -> addImage();
            case "object" -> addShape();
            case "text" -> give(json.text("text"), text);
            case "template" -> addMembers("tileset", "object");
            case "tileset" -> {
                addMembers("tileoffset", "grid", "transformations");
                addEach("wangset", "wangsets");
                addEach("terrain", "terrains");
                addImage();
                addTiles();
            }
            case "tile" -> {
                addImage();
                addMembers("objectgroup");
                children.add(json.as("animation"));
            }
            case "wangset" -> {
                addEach("wangcolor", "colors");
                addEach("wangedgecolor", "edgecolors");
                addEach("wangcornercolor", "cornercolors");
                addEach("wangtile", "wangtiles");
            }
            case "objecttype" -> addEach("property", "properties");
            case "animation" -> addEach("frame", "animation");
            case "property", "item" -> addValue(json.member("value"));
            default -> {}
        }
        switch (name()) {
            case "map", "group", "layer", "objectgroup", "imagelayer", "object", "tileset", "tile" ->
                addProperties(json.member("properties"), json.member("propertytypes"));
            default -> {}
        }
    }

    private void addEach(String name, String array) {
        for (JsonNode item : json.items(array)) {
            children.add(item.as(name));
        }
    }

    private void addMembers(String... names) {
        for (String name : names) {
            JsonNode member = json.member(name);
            if (member != null) {
                children.add(member.as(name));
            }
        }
    }

    private void addLayers() {
        for (JsonNode layer : json.items("layers")) {
            switch (layer.text("type")) {
                case "tilelayer" -> children.add(layer.as("layer"));
                case "objectgroup", "imagelayer", "group" -> children.add(layer.as(layer.text("type")));
                default ->
                    throw source.broken(layer.line(), "a layer has the unknown type " + quote(layer.text("type")));
            }
        }
    }

    private void addImage() {
        JsonNode image = json.member("image");
        if (image != null) {
            children.add(new JsonElement(
                    "image",
                    image,
                    Map.of(
                            "source", image.text(),
                            "width", json.text("imagewidth"),
                            "height", json.text("imageheight"),
                            "trans", json.text("transparentcolor"))));
        }
    }

    private void addShape() {
        for (String line : List.of("polygon", "polyline")) {
            JsonNode corners = json.member(line);
            if (corners != null) {
                StringBuilder points = new StringBuilder();
                for (JsonNode corner : corners.parts()) {
                    Element point = corner.as("point");
                    points.append(point.number("x", 0))
                            .append(',')
                            .append(point.number("y", 0))
                            .append(' ');
                }
                children.add(new JsonElement(line, corners, Map.of("points", points.toString())));
            }
        }
        for (String shape : List.of("ellipse", "capsule", "point")) {
            if (flag(shape, false)) {
                children.add(json.as(shape));
            }
        }
        addMembers("text");
    }

    /** Before Tiled 1.2, tiles and their properties were in separate objects, with the tiles' ids as keys. */
    private void addTiles() {
        JsonNode tiles = json.member("tiles");
        for (JsonNode tile : tiles == null ? List.<JsonNode>of() : tiles.parts()) {
            children.add(new JsonElement("tile", tile, tile.key().isEmpty() ? Map.of() : Map.of("id", tile.key())));
        }
        JsonNode properties = json.member("tileproperties");
        JsonNode types = json.member("tilepropertytypes");
        for (JsonNode ofTile : properties == null ? List.<JsonNode>of() : properties.parts()) {
            JsonElement tile = bare("tile", ofTile, Map.of("id", ofTile.key()));
            tile.addProperties(ofTile, types == null ? null : types.member(ofTile.key()));
            children.add(tile);
        }
    }

    /** Properties are an array of entries, or an object of plain values: a class's members, or an old file's. */
    private void addProperties(@Nullable JsonNode properties, @Nullable JsonNode types) {
        if (properties == null) {
            return;
        }
        JsonElement all = bare("properties", properties, Map.of());
        for (JsonNode part : properties.parts()) {
            all.children.add(
                    properties.kind() == JsonNode.JsonKind.LIST
                            ? entry("property", part)
                            : plain("property", part, types == null ? "" : types.text(part.key())));
        }
        children.add(all);
    }

    private void addValue(@Nullable JsonNode value) {
        if (value != null && value.kind() == JsonNode.JsonKind.CLASS) {
            addProperties(value, null);
        } else if (value != null) {
            for (JsonNode item : value.parts()) {
                boolean typed = item.member("type") != null && item.member("value") != null;
                children.add(typed ? entry("item", item) : plain("item", item, ""));
            }
        }
    }

    private static Element entry(String name, JsonNode entry) {
        JsonNode value = entry.member("value");
        if (value == null || !entry.text("type").isEmpty()) {
            return entry.as(name);
        }
        return new JsonElement(name, entry, Map.of("type", typeOf(value)));
    }

    private static Element plain(String name, JsonNode value, String type) {
        JsonElement element = bare(
                name,
                value,
                Map.of("name", value.key(), "type", type.isEmpty() ? typeOf(value) : type, "value", value.text()));
        element.addValue(value);
        return element;
    }

    /** An element at the line of a value, with only these attributes and no children yet. */
    private static JsonElement bare(String name, JsonNode at, Map<String, String> attributes) {
        JsonNode nothing = new JsonNode(at.source(), at.line(), JsonNode.JsonKind.NULL, "", null, List.of(), null);
        return new JsonElement(name, nothing, attributes);
    }

    private static String typeOf(JsonNode value) {
        return value.kind().name().toLowerCase(Locale.ROOT);
    }

    private static void give(String text, @Nullable TextSink sink) {
        if (sink != null) {
            sink.accept(text.toCharArray(), 0, text.length());
        }
    }
}
