package dev.tilewright.world.internal.view;

import dev.tilewright.Difference;
import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.FileRef;
import dev.tilewright.tiled.GroupLayer;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.Property;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.types.PropertyConverter;
import dev.tilewright.world.internal.types.TypeNames;
import dev.tilewright.world.property.PropertyType.Plain;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the properties in Tiled that say how something is lit and drawn. A misfit is reported and defaulted. */
public record PictureProperties(Properties given, Simulation simulation) {
    /** In a game of 0.1 they mean nothing. */
    public PictureProperties {
        given = simulation.release.has(Difference.PICTURE_PROPERTIES) ? given : Properties.EMPTY;
    }

    /** Those of an entity's object, or else of its tile. */
    public static Properties of(EntityState entity) {
        return entity.object != null
                ? entity.object.properties()
                : entity.tile != null ? entity.tile.properties() : Properties.EMPTY;
    }

    /** Those of each layer, with what it takes from its groups. */
    public static Map<Layer, Properties> ofLayers(List<Layer> layers) {
        Map<Layer, Properties> all = new IdentityHashMap<>();
        note(layers, Properties.EMPTY, all);
        return all;
    }

    public boolean has(String name) {
        return find(name) != null;
    }

    public double number(String name, double otherwise) {
        return value(name, Plain.FLOAT) instanceof Number number ? number.doubleValue() : otherwise;
    }

    public boolean flag(String name, boolean otherwise) {
        return value(name, Plain.BOOL) instanceof Boolean flag ? flag : otherwise;
    }

    public Color color(String name, Color otherwise) {
        return value(name, Plain.COLOR) instanceof Color color && color.isSet() ? color : otherwise;
    }

    /** A path from the game's folder, or the empty text. */
    public String file(String name) {
        return value(name, Plain.FILE) instanceof String path ? path : "";
    }

    /** Names are compared as those of types are, so that {@code light_radius} is {@code lightRadius}. */
    public @Nullable Property find(String name) {
        for (int i = 0; i < given.all().size(); i++) {
            if (simulation
                    .settings
                    .reserved()
                    .meaning(given.all().get(i).name())
                    .equals(TypeNames.key(name))) {
                return given.all().get(i);
            }
        }
        return null;
    }

    private @Nullable Object value(String name, Plain type) {
        Property property = find(name);
        if (property == null || property.value().equals("")) {
            return null;
        }
        try {
            return PropertyConverter.convert(
                    type, property.value() instanceof FileRef file ? file.path() : property.value());
        } catch (IllegalArgumentException e) {
            simulation.problems.warning(
                    "wrong-value",
                    property.location(),
                    "the property " + Wording.quote(property.name()) + " " + e.getMessage());
            return null;
        }
    }

    private static void note(List<Layer> layers, Properties around, Map<Layer, Properties> all) {
        for (Layer layer : layers) {
            Properties own = around.with(layer.properties());
            all.put(layer, own);
            if (layer instanceof GroupLayer group) {
                note(group.layers(), own, all);
            }
        }
    }
}
