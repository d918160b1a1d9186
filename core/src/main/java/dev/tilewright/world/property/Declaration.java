package dev.tilewright.world.property;

import dev.tilewright.Internal;
import dev.tilewright.problem.Location;
import dev.tilewright.world.internal.types.PropertyConverter;
import org.jspecify.annotations.Nullable;

/** One property of an entity type. Spawning, checking, Tiled's editor, completion and saves all go by it. */
public final class Declaration {
    private final String name;
    private final PropertyType type;
    private final @Nullable Object defaultValue;
    private final boolean required;
    private final String description;
    private final Location location;

    /**
     * Declares a property. With no default, it is false, 0, empty or null, or the first of a choice.
     *
     * @throws IllegalArgumentException if the default does not fit the type
     */
    @Internal
    public Declaration(
            String name,
            PropertyType type,
            @Nullable Object defaultValue,
            boolean required,
            String description,
            Location location) {
        this.name = name;
        this.type = type;
        this.defaultValue = PropertyConverter.convert(type, defaultValue);
        this.required = required;
        this.description = description;
        this.location = location;
    }

    /** Its name in Tiled, and as a field. */
    public String name() {
        return name;
    }

    /** What values it takes. */
    public PropertyType type() {
        return type;
    }

    /** Its value where none is given. */
    public @Nullable Object defaultValue() {
        return defaultValue;
    }

    /** Whether it is an error to give none. */
    public boolean required() {
        return required;
    }

    /** What it is for, or the empty text. */
    public String description() {
        return description;
    }

    /** Where it is declared. */
    public Location location() {
        return location;
    }

    @Override
    public String toString() {
        return name;
    }
}
