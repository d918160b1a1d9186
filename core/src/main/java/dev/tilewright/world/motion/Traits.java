package dev.tilewright.world.motion;

import dev.tilewright.tiled.GroupLayer;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.Property;
import dev.tilewright.world.TypeNames;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What properties say about how something is in the way. Null is what they leave unsaid. */
record Traits(
        @Nullable Boolean solid,
        @Nullable Boolean oneWay,
        @Nullable Boolean ladder,
        @Nullable String group) {
    static final Traits UNSAID = new Traits(null, null, null, null);
    static final Traits SOLID = new Traits(true, null, null, null);

    /** How something is in the way. */
    enum Kind {
        OPEN,
        SOLID,
        ONE_WAY,
        LADDER;

        static Kind of(boolean solid, boolean oneWay, boolean ladder) {
            return ladder ? LADDER : !solid ? OPEN : oneWay ? ONE_WAY : SOLID;
        }
    }

    static Traits of(Properties properties) {
        Traits traits = UNSAID;
        for (int i = 0; i < properties.all().size(); i++) {
            Property property = properties.all().get(i);
            traits = traits.with(property.name(), property.value());
        }
        return traits;
    }

    static Traits of(Map<String, ? extends @Nullable Object> properties) {
        Traits traits = UNSAID;
        for (Map.Entry<String, ? extends @Nullable Object> property : properties.entrySet()) {
            traits = traits.with(property.getKey(), property.getValue());
        }
        return traits;
    }

    /** Notes the traits of each layer, with what it takes from its groups. */
    static void ofLayers(List<Layer> layers, Traits around, Map<Layer, Traits> noted) {
        for (Layer layer : layers) {
            Traits traits = of(layer.properties()).or(around);
            noted.put(layer, traits);
            if (layer instanceof GroupLayer group) {
                ofLayers(group.layers(), traits, noted);
            }
        }
    }

    /** These, and the others for what these leave unsaid. */
    Traits or(Traits others) {
        if (this.equals(UNSAID)) {
            return others;
        }
        return new Traits(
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

    Kind kind() {
        return Kind.of(isSolid(), isOneWay(), isLadder());
    }

    private Traits with(String name, @Nullable Object value) {
        return switch (TypeNames.key(name)) {
            case "solid" -> new Traits(flag(value), oneWay, ladder, group);
            case "oneway" -> isOneWay() ? this : new Traits(solid, flag(value), ladder, group);
            case "ladder" -> new Traits(solid, oneWay, flag(value), group);
            case "group" ->
                value instanceof String text && !text.isEmpty() ? new Traits(solid, oneWay, ladder, text) : this;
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
