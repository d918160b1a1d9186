package dev.tilewright.world.internal.sim;

import dev.tilewright.tiled.Alignment;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.LayerStyle;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Point;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.Property;
import dev.tilewright.tiled.Shape;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.internal.MapCopies;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.types.JavaValues;
import dev.tilewright.world.internal.types.ReservedProperties;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What scripts have said about a map in place of its file, but for its cells. A load needs it before it makes entities. */
public final class MapEdits {
    /** By the object's id. */
    @Saved("objects")
    public final Map<String, ObjectEdit> objects = new TreeMap<>();

    /** By the layer's id. */
    @Saved("layers")
    public final Map<String, LayerEdit> layers = new TreeMap<>();

    /** By the tileset's name and the tile's id. */
    @Saved("shapes")
    public final Map<String, List<ShapeEdit>> shapes = new TreeMap<>();

    /** About the memory that the objects and shapes take, which counts with that of changed tiles. */
    @Saved("bytes")
    long bytes;

    @Saved("background")
    public @Nullable Color background;

    /** Null is what stays as the map has it. */
    public static final class ObjectEdit {
        @Saved("name")
        public @Nullable String name;

        @Saved("type")
        public @Nullable String type;

        @Saved("visible")
        public @Nullable Boolean visible;

        @Saved("properties")
        public final Map<String, Object> properties = new TreeMap<>();

        MapObject applyTo(MapObject object) {
            List<Property> given = new ArrayList<>();
            properties.forEach((key, value) -> given.add(new Property(key, value, object.location(), false, null)));
            return MapCopies.edited(
                    object,
                    name != null ? name : object.name(),
                    type != null ? type : object.type(),
                    visible != null ? visible : object.visible(),
                    object.properties().with(Properties.of(given)));
        }
    }

    /** Null is what stays as the map has it. */
    public static final class LayerEdit {
        @Saved("visible")
        public @Nullable Boolean visible;

        @Saved("opacity")
        public @Nullable Double opacity;

        @Saved("tint")
        public @Nullable Color tint;

        @Saved("parallaxX")
        public @Nullable Double parallaxX;

        @Saved("parallaxY")
        public @Nullable Double parallaxY;

        @Saved("solid")
        public @Nullable Boolean solid;

        @Saved("shader")
        public @Nullable String shader;

        /** It is replaced, and never changed. */
        @Saved("uniforms")
        public Map<String, List<Double>> uniforms = Map.of();

        LayerStyle applyTo(LayerStyle style) {
            return new LayerStyle(
                    visible != null ? visible : style.visible(),
                    opacity != null ? opacity : style.opacity(),
                    tint != null ? tint : style.tint(),
                    style.offsetX(),
                    style.offsetY(),
                    parallaxX != null ? parallaxX : style.parallaxX(),
                    parallaxY != null ? parallaxY : style.parallaxY(),
                    style.blendMode());
        }
    }

    /**
     * A collision shape of a tile.
     *
     * @param corners the x and y of each in turn, from the tile's top left
     */
    public record ShapeEdit(List<Double> corners, boolean oneWay, boolean ladder) {
        private static final int MOST_POINTS = 256;
        private static final double FAR = 1e5;

        static ShapeEdit read(Map<String, ?> shape, Tile tile) {
            Options given = new Options(shape, List.of("x", "y", "width", "height", "points", "oneWay", "ladder"));
            double x = given.number("x", 0, -FAR, FAR);
            double y = given.number("y", 0, -FAR, FAR);
            List<?> points = given.get("points", List.class, List.of());
            if (shape.get("points") != null && (points.size() < 3 || points.size() > MOST_POINTS)) {
                throw new IllegalArgumentException(
                        "a shape must have from 3 to " + MOST_POINTS + " points, but has " + points.size());
            }
            List<Point> outline = points.isEmpty()
                    ? new Box(
                                    0,
                                    0,
                                    given.number("width", tile.width(), 0, FAR),
                                    given.number("height", tile.height(), 0, FAR))
                            .corners()
                    : points.stream()
                            .map(point ->
                                    (Point) Objects.requireNonNull(JavaValues.toJava(point, Point.class, "a point")))
                            .toList();
            List<Double> corners = new ArrayList<>();
            for (Point corner : outline) {
                corners.add(Options.within("x", x + corner.x(), -FAR, FAR));
                corners.add(Options.within("y", y + corner.y(), -FAR, FAR));
            }
            return new ShapeEdit(
                    corners, given.get("oneWay", Boolean.class, false), given.get("ladder", Boolean.class, false));
        }

        MapObject toObject(Tile tile, ReservedProperties reserved) {
            List<Point> points = new ArrayList<>();
            for (int i = 0; i + 1 < corners.size(); i += 2) {
                points.add(new Point(corners.get(i), corners.get(i + 1)));
            }
            List<Property> flags = new ArrayList<>();
            Map.of("oneWay", oneWay, "ladder", ladder).forEach((flag, set) -> {
                String name = reserved.name(flag);
                if (set && name != null) {
                    flags.add(new Property(name, true, tile.location(), false, null));
                }
            });
            return new MapObject(
                    0,
                    "",
                    "",
                    0,
                    0,
                    0,
                    0,
                    0,
                    true,
                    1,
                    Alignment.TOP_LEFT,
                    new Shape.Polygon(points),
                    Properties.of(flags),
                    tile.location());
        }
    }
}
