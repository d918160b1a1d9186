package dev.tilewright.gdx.internal.maps;

import com.badlogic.gdx.maps.MapObject;
import com.badlogic.gdx.maps.MapProperties;
import com.badlogic.gdx.utils.Array;
import dev.tilewright.tiled.ClassInstance;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.FileRef;
import dev.tilewright.tiled.ObjectRef;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.Property;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Fills in libGDX's properties. That waits until all objects exist, since a property may refer to a later one. */
final class PropertyConversion {
    private final Map<Integer, MapObject> objects = new HashMap<>();
    private final List<Runnable> waiting = new ArrayList<>();

    static com.badlogic.gdx.graphics.Color color(Color color) {
        return new com.badlogic.gdx.graphics.Color(Integer.rotateLeft(color.argb(), Byte.SIZE));
    }

    /** Makes an object the one that references to an id mean. */
    void identify(int id, MapObject object) {
        objects.putIfAbsent(id, object);
    }

    void add(String type, Properties from, MapProperties into) {
        if (!type.isEmpty() || !from.isEmpty()) {
            waiting.add(() -> fill(type, from, into));
        }
    }

    void finish() {
        waiting.forEach(Runnable::run);
    }

    private MapProperties fill(String type, Properties from, MapProperties into) {
        if (!type.isEmpty()) {
            into.put("type", type);
        }
        for (Property property : from) {
            into.put(property.name(), value(property.value()));
        }
        return into;
    }

    private @Nullable Object value(Object value) {
        if (value instanceof Double number) {
            return number.floatValue();
        } else if (value instanceof Color color) {
            return color.isSet() ? color(color) : null;
        } else if (value instanceof FileRef file) {
            return file.fromMap();
        } else if (value instanceof ObjectRef reference) {
            return objects.get(reference.id());
        } else if (value instanceof ClassInstance instance) {
            return fill(instance.type(), instance.members(), new MapProperties());
        } else if (value instanceof List<?> items) {
            Array<@Nullable Object> array = new Array<>(items.size());
            items.forEach(item -> array.add(value(item)));
            return array;
        }
        return value;
    }
}
