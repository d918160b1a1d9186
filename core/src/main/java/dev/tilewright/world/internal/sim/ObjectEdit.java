package dev.tilewright.world.internal.sim;

import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.Property;
import dev.tilewright.tiled.internal.MapCopies;
import dev.tilewright.world.Saved;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a system has changed of an object before it was spawned. Null is what stays as the map has it. */
public final class ObjectEdit {
    @Saved("name")
    public @Nullable String name;

    @Saved("type")
    public @Nullable String type;

    @Saved("properties")
    public final Map<String, Object> properties = new TreeMap<>();

    MapObject applyTo(MapObject object) {
        List<Property> given = new ArrayList<>();
        properties.forEach((key, value) -> given.add(new Property(key, value, object.location(), false, null)));
        return MapCopies.edited(
                object,
                name != null ? name : object.name(),
                type != null ? type : object.type(),
                object.properties().with(Properties.of(given)));
    }
}
