package dev.tilewright.world.property;

import dev.tilewright.world.Entity;
import java.util.List;

/** What values a property takes. Later releases may add kinds. */
public sealed interface PropertyType {
    /** The types that need no more words. */
    enum Plain implements PropertyType {
        /** A Boolean. */
        BOOL,
        /** An Integer, or a Long where that is too small. */
        INT,
        /** A Double. */
        FLOAT,
        /** A String. */
        STRING,
        /** A Color, which scripts see as {@code #aarrggbb}. */
        COLOR,
        /** A String that is a path from the game's folder. */
        FILE,
        /** Whatever is given. */
        ANY
    }

    /**
     * One of some names, as a String, or any number of them, as a List.
     *
     * @param name what Tiled calls the enum; if empty, it is named after the property
     */
    record Choice(String name, List<String> values, boolean several) implements PropertyType {}

    /**
     * An entity, or null.
     *
     * @param type the type that it must be of; if empty, any
     * @param entityClass the class that it must be of
     */
    record Reference(String type, Class<? extends Entity> entityClass) implements PropertyType {}

    /**
     * A class in Tiled's sense: a Map with these members.
     *
     * @param name what Tiled calls the class; if empty, it is named after the property
     */
    record Group(String name, List<Declaration> members) implements PropertyType {}

    /** A List. */
    record ListOf(PropertyType element) implements PropertyType {}
}
