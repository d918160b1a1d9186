package dev.tilewright.world.internal.types;

import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.Property;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a game calls the properties that the engine gives a meaning, as its setting {@code reserved} says. */
public final class ReservedProperties {
    /** The properties that a game can rename or turn off. */
    public static final List<String> NAMES = List.of(
            "solid",
            "oneWay",
            "ladder",
            "group",
            "pathCost",
            "persistent",
            "spawn",
            "music",
            "awake",
            "ambient",
            "ySort",
            "lit",
            "glow",
            "shader",
            "outline",
            "castsShadow",
            "lightRadius");

    /** Every one under its own name. */
    public static final ReservedProperties USUAL = new ReservedProperties(Map.of());

    /** By the key of the engine's name, the game's name, which is empty for one that is turned off. */
    private final Map<String, String> names = new HashMap<>();

    /** By the key of a name in a map, that of the engine's name, which is empty if it has no meaning. */
    private final Map<String, String> meanings = new HashMap<>();

    /** From each of the engine's names to the game's, or to the empty text. */
    public ReservedProperties(Map<String, String> renamed) {
        renamed.forEach((ours, theirs) -> {
            names.put(TypeNames.key(ours), theirs);
            meanings.putIfAbsent(TypeNames.key(ours), "");
            if (!theirs.isEmpty()) {
                meanings.put(TypeNames.key(theirs), TypeNames.key(ours));
            }
        });
    }

    /** What the game's maps call one of the engine's properties, or null if it is turned off. */
    public @Nullable String name(String reserved) {
        String name = names.isEmpty() ? null : names.get(TypeNames.key(reserved));
        return name == null ? reserved : name.isEmpty() ? null : name;
    }

    /** The {@link TypeNames#key key} of what a property in a map means to the engine. */
    public String meaning(String written) {
        String key = TypeNames.key(written);
        return meanings.isEmpty() ? key : meanings.getOrDefault(key, key);
    }

    /** One of the engine's properties, under the game's name for it. */
    public Optional<Property> find(Properties properties, String reserved) {
        String name = name(reserved);
        return name == null ? Optional.empty() : properties.find(name);
    }

    /** The value of one of the engine's properties, under the game's name for it. */
    public <T> Optional<T> get(Properties properties, String reserved, Class<T> type) {
        return find(properties, reserved)
                .map(Property::value)
                .filter(type::isInstance)
                .map(type::cast);
    }

    /** The same among an entity's properties. */
    public @Nullable Object get(Map<String, ? extends @Nullable Object> properties, String reserved) {
        String name = name(reserved);
        return name == null ? null : properties.get(name);
    }
}
