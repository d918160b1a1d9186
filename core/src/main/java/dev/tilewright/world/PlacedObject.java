package dev.tilewright.world;

import dev.tilewright.problem.Problems;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.world.internal.sim.MapEdits;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.types.PropertyConverter;
import dev.tilewright.world.internal.types.TiledValues;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object as it was placed in Tiled. In a system's {@code prepare} it can be changed before it is spawned. */
public final class PlacedObject {
    private final MapInstance map;
    private final MapObject object;
    private final Layer layer;

    PlacedObject(MapInstance map, MapObject object, Layer layer) {
        this.map = map;
        this.object = object;
        this.layer = layer;
    }

    /** Its id in Tiled. */
    @Exposed(field = true)
    public int id() {
        return object.id();
    }

    /** Its name. */
    @Exposed(field = true)
    public String name() {
        return now().name();
    }

    /** Renames it. */
    public void setName(String name) {
        if (!name.equals(name())) {
            edit(name).name = name;
        }
    }

    /** The type that it is spawned as; the empty text for scenery. */
    @Exposed(field = true)
    public String type() {
        return now().type();
    }

    /** Has it spawned as another type. */
    public void setType(String type) {
        if (!type.equals(type())) {
            edit(type).type = type;
        }
    }

    /** The name of its layer. */
    @Exposed(field = true)
    public String layer() {
        return layer.name();
    }

    /** The left of its box. */
    @Exposed(field = true)
    public double x() {
        return object.box().x();
    }

    /** The top of its box. */
    @Exposed(field = true)
    public double y() {
        return object.box().y();
    }

    /** The width of its box. */
    @Exposed(field = true)
    public double width() {
        return object.width();
    }

    /** The height of its box. */
    @Exposed(field = true)
    public double height() {
        return object.height();
    }

    /** Its custom properties. References to other objects are empty until those are spawned. */
    @Exposed(field = true)
    public Map<String, @Nullable Object> properties() {
        return new TiledValues(map::entityOf, new Problems()).of(now().properties());
    }

    /** Gives it a property, such as {@code solid}: true, false, a number or text. */
    @Exposed
    public void set(String property, Object value) {
        if (!(value instanceof Boolean || value instanceof Number || value instanceof String)) {
            throw new IllegalArgumentException("the value of set must be true, false, a number or text, but is "
                    + PropertyConverter.describe(value));
        }
        edit(property + value)
                .properties
                .put(property, value instanceof Number number ? (Object) number.doubleValue() : value);
    }

    private MapObject now() {
        return map.preparing ? map.simulation.maps.edited(map.path(), object) : object;
    }

    private MapEdits.ObjectEdit edit(String text) {
        if (!map.preparing) {
            throw new IllegalStateException(
                    "an object can be changed only in a system's prepare; change its entity instead");
        }
        map.simulation.maps.charge(map, 200 + 2L * text.length());
        return map.simulation
                .maps
                .edit(map)
                .objects
                .computeIfAbsent(Integer.toString(object.id()), id -> new MapEdits.ObjectEdit());
    }
}
