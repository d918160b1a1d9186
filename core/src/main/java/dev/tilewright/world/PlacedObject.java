package dev.tilewright.world;

import dev.tilewright.problem.Problems;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.ObjectLayer;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.internal.sim.MapEdits;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.state.SavedKind;
import dev.tilewright.world.internal.types.PropertyConverter;
import dev.tilewright.world.internal.types.TiledValues;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object as it was placed in Tiled. In a system's {@code prepare} it can be changed before it is spawned. */
@SavedKind("object")
public final class PlacedObject {
    private final World world;

    @Saved("map")
    private String map = "";

    @Saved("id")
    private int id;

    /** What those two led to when it was last used. */
    private transient @Nullable Found found;

    private record Found(TileMap file, MapObject object, Layer layer) {}

    /** One that a save is about to fill. */
    PlacedObject(World world) {
        this.world = world;
    }

    PlacedObject(MapInstance map, MapObject object, Layer layer) {
        this(map.simulation.world);
        this.map = map.path();
        id = object.id();
        found = new Found(map.tileMap(), object, layer);
    }

    /** Its id in Tiled. */
    @Exposed(field = true)
    public int id() {
        return id;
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

    /** Whether it is drawn. */
    @Exposed(field = true)
    public boolean visible() {
        return now().visible();
    }

    /** Shows or hides it, as for a tile that only marks a place. */
    public void setVisible(boolean visible) {
        if (visible != visible()) {
            edit("").visible = visible;
        }
    }

    /** The gid of its tile, with no flips; 0 if it is no tile object. */
    @Exposed(field = true)
    public int gid() {
        Found now = find();
        return now.object.tile().map(now.file::gid).orElse(0);
    }

    /** The name of its layer. */
    @Exposed(field = true)
    public String layer() {
        return find().layer.name();
    }

    /** The left of its box. */
    @Exposed(field = true)
    public double x() {
        return find().object.box().x();
    }

    /** The top of its box. */
    @Exposed(field = true)
    public double y() {
        return find().object.box().y();
    }

    /** The width of its box. */
    @Exposed(field = true)
    public double width() {
        return find().object.width();
    }

    /** The height of its box. */
    @Exposed(field = true)
    public double height() {
        return find().object.height();
    }

    /** Its custom properties. References to other objects are empty until those are spawned. */
    @Exposed(field = true)
    public Map<String, @Nullable Object> properties() {
        world.simulation.unpacker.unpack(instance());
        return new TiledValues(instance().placed::entityOf, new Problems()).of(now().properties());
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

    private MapInstance instance() {
        return world.simulation.maps.open(world.simulation.maps.require(map));
    }

    private Found find() {
        TileMap file = instance().tileMap();
        if (found == null || found.file != file) {
            found = file.allLayers().stream()
                    .filter(ObjectLayer.class::isInstance)
                    .flatMap(layer -> ((ObjectLayer) layer)
                            .objects().stream()
                                    .filter(object -> object.id() == id)
                                    .map(object -> new Found(file, object, layer)))
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException(map + " no longer has the object " + id));
        }
        return found;
    }

    private MapObject now() {
        return instance().preparing ? world.simulation.maps.edited(map, find().object) : find().object;
    }

    private MapEdits.ObjectEdit edit(String text) {
        MapInstance instance = instance();
        if (!instance.preparing) {
            throw new IllegalStateException(
                    "an object can be changed only in a system's prepare; change its entity instead");
        }
        world.simulation.maps.charge(instance, 200 + 2L * text.length());
        return world.simulation
                .maps
                .edit(instance)
                .objects
                .computeIfAbsent(Integer.toString(id), key -> new MapEdits.ObjectEdit());
    }
}
