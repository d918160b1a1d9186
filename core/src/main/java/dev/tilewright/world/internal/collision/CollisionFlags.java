package dev.tilewright.world.internal.collision;

import dev.tilewright.tiled.GroupLayer;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.Property;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.types.ReservedProperties;
import dev.tilewright.world.internal.types.TypeNames;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What properties say about how something is in the way. Null is what they leave unsaid. */
record CollisionFlags(
        @Nullable Boolean solid,
        @Nullable Boolean oneWay,
        @Nullable Boolean ladder,
        @Nullable String group) {
    static final CollisionFlags UNSAID = new CollisionFlags(null, null, null, null);
    static final CollisionFlags SOLID = new CollisionFlags(true, null, null, null);

    /** How something is in the way. */
    public enum Solidity {
        OPEN,
        SOLID,
        ONE_WAY,
        LADDER;

        static Solidity of(boolean solid, boolean oneWay, boolean ladder) {
            return ladder ? LADDER : !solid ? OPEN : oneWay ? ONE_WAY : SOLID;
        }
    }

    static CollisionFlags of(Properties properties, ReservedProperties reserved) {
        CollisionFlags flags = UNSAID;
        for (int i = 0; i < properties.all().size(); i++) {
            Property property = properties.all().get(i);
            flags = flags.with(reserved.meaning(property.name()), property.value());
        }
        return flags;
    }

    static CollisionFlags of(Map<String, ? extends @Nullable Object> properties, ReservedProperties reserved) {
        CollisionFlags flags = UNSAID;
        for (Map.Entry<String, ? extends @Nullable Object> property : properties.entrySet()) {
            flags = flags.with(reserved.meaning(property.getKey()), property.getValue());
        }
        return flags;
    }

    /** What a layer says by itself, with what scripts have set. */
    static CollisionFlags of(MapInstance map, Layer layer) {
        return new CollisionFlags(map.layers.solid(layer), null, null, null)
                .or(of(layer.properties(), map.simulation.settings.reserved()));
    }

    /** Notes the flags of each layer, with what it takes from its groups. */
    static void ofLayers(MapInstance map, List<Layer> layers, CollisionFlags around, Map<Layer, CollisionFlags> noted) {
        for (Layer layer : layers) {
            CollisionFlags flags = of(map, layer).or(around);
            noted.put(layer, flags);
            if (layer instanceof GroupLayer group) {
                ofLayers(map, group.layers(), flags, noted);
            }
        }
    }

    /** These, and the others for what these leave unsaid. */
    CollisionFlags or(CollisionFlags others) {
        if (solid == null && oneWay == null && ladder == null && group == null) {
            return others;
        }
        return new CollisionFlags(
                solid != null ? solid : others.solid,
                oneWay != null ? oneWay : others.oneWay,
                ladder != null ? ladder : others.ladder,
                group != null ? group : others.group);
    }

    boolean isSolid() {
        return solid != null ? solid : isOneWay();
    }

    boolean isNeverSolid() {
        return solid != null && !solid;
    }

    boolean isOneWay() {
        return oneWay != null && oneWay;
    }

    boolean isLadder() {
        return ladder != null && ladder;
    }

    String groupName() {
        return group == null ? "" : group;
    }

    Solidity kind() {
        return Solidity.of(isSolid(), isOneWay(), isLadder());
    }

    private CollisionFlags with(String meaning, @Nullable Object value) {
        return switch (meaning) {
            case "solid" -> new CollisionFlags(flag(value), oneWay, ladder, group);
            case "oneway" -> isOneWay() ? this : new CollisionFlags(solid, flag(value), ladder, group);
            case "ladder" -> new CollisionFlags(solid, oneWay, flag(value), group);
            case "group" ->
                value instanceof String text && !text.isEmpty()
                        ? new CollisionFlags(solid, oneWay, ladder, text)
                        : this;
            default -> this;
        };
    }

    /** Old maps have only text properties, and a new property in Tiled is text until its type is chosen. */
    private static @Nullable Boolean flag(@Nullable Object value) {
        return switch (TypeNames.key(String.valueOf(value))) {
            case "true", "1" -> Boolean.TRUE;
            case "false", "0" -> Boolean.FALSE;
            default -> null;
        };
    }
}
