package dev.tilewright.desktop.inspect;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tilewright.desktop.report.Json;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.ClassInstance;
import dev.tilewright.tiled.FileRef;
import dev.tilewright.tiled.GroupLayer;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.MapWorld;
import dev.tilewright.tiled.ObjectLayer;
import dev.tilewright.tiled.ObjectRef;
import dev.tilewright.tiled.Point;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.Property;
import dev.tilewright.tiled.Shape;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.tiled.Tileset;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;

/** A map or a world as JSON. */
public final class MapJson {
    private final JsonGenerator json;

    private MapJson(JsonGenerator json) {
        this.json = json;
    }

    public static void write(TileMap map, PrintStream out) {
        Json.print(out, json -> new MapJson(json).map(map));
    }

    public static void write(MapWorld world, PrintStream out) {
        Json.print(out, json -> new MapJson(json).world(world));
    }

    private void world(MapWorld world) throws IOException {
        json.writeArrayFieldStart("maps");
        for (MapWorld.Place place : world.places()) {
            json.writeStartObject();
            json.writeStringField("file", place.map().path());
            box(place.box());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void map(TileMap map) throws IOException {
        MapGeometry geometry = map.geometry();
        json.writeStringField("orientation", geometry.orientation().toString());
        json.writeNumberField("width", geometry.width());
        json.writeNumberField("height", geometry.height());
        json.writeNumberField("tilewidth", geometry.tileWidth());
        json.writeNumberField("tileheight", geometry.tileHeight());
        json.writeBooleanField("infinite", geometry.infinite());
        json.writeStringField("type", map.type());
        field("properties", map.properties());
        json.writeArrayFieldStart("tilesets");
        for (Tileset tileset : map.tilesets()) {
            json.writeStartObject();
            json.writeStringField("name", tileset.name());
            json.writeNumberField("tiles", tileset.tiles().size());
            json.writeEndObject();
        }
        json.writeEndArray();
        layers(map.layers());
        json.writeArrayFieldStart("objects");
        for (Layer layer : map.allLayers()) {
            if (layer instanceof ObjectLayer objects) {
                for (MapObject object : objects.objects()) {
                    object(object, layer);
                }
            }
        }
        json.writeEndArray();
    }

    private void layers(List<Layer> layers) throws IOException {
        json.writeArrayFieldStart("layers");
        for (Layer layer : layers) {
            json.writeStartObject();
            json.writeNumberField("id", layer.id());
            json.writeStringField("name", layer.name());
            json.writeStringField("kind", ValueNames.kind(layer));
            json.writeStringField("type", layer.type());
            json.writeBooleanField("visible", layer.ownStyle().visible());
            field("properties", layer.properties());
            if (layer instanceof TileLayer tiles) {
                json.writeNumberField("tiles", ValueNames.tileCount(tiles));
            } else if (layer instanceof GroupLayer group) {
                layers(group.layers());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void object(MapObject object, Layer layer) throws IOException {
        json.writeStartObject();
        json.writeNumberField("id", object.id());
        json.writeStringField("name", object.name());
        json.writeStringField("type", object.type());
        json.writeStringField("layer", layer.name());
        box(new Box(object.x(), object.y(), object.width(), object.height()));
        field("rotation", object.rotation());
        json.writeBooleanField("visible", object.visible());
        json.writeStringField("shape", ValueNames.kind(object.shape()));
        if (object.shape() instanceof Shape.Polygon polygon) {
            field("points", polygon.points());
        } else if (object.shape() instanceof Shape.Polyline line) {
            field("points", line.points());
        } else if (object.shape() instanceof Shape.Text text) {
            json.writeStringField("text", text.text());
        }
        field("properties", object.properties());
        json.writeEndObject();
    }

    private void box(Box box) throws IOException {
        field("x", box.x());
        field("y", box.y());
        field("width", box.width());
        field("height", box.height());
    }

    private void field(String name, Object value) throws IOException {
        json.writeFieldName(name);
        value(value);
    }

    private void value(Object value) throws IOException {
        if (value instanceof Properties properties) {
            json.writeStartObject();
            for (Property property : properties) {
                field(property.name(), property.value());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                value(item);
            }
            json.writeEndArray();
        } else if (value instanceof ClassInstance instance) {
            value(instance.members());
        } else if (value instanceof Point point) {
            value(List.of(point.x(), point.y()));
        } else if (value instanceof Double number) {
            json.writeRawValue(Double.isFinite(number) ? ValueNames.number(number) : "null");
        } else if (value instanceof Number || value instanceof Boolean) {
            json.writeRawValue(value.toString());
        } else if (value instanceof ObjectRef reference) {
            json.writeNumber(reference.id());
        } else {
            json.writeString(value instanceof FileRef file ? file.fromMap() : value.toString());
        }
    }
}
