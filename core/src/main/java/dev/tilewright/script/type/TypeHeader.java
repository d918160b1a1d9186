package dev.tilewright.script.type;

import dev.tilewright.problem.Location;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.property.Declaration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the table of an {@code entity} call says.
 *
 * @param parent the type that it extends or overrides
 * @param persistent null if it does not say
 * @param unsaved the fields that saves leave out
 * @param version of the state that its entities keep
 */
record TypeHeader(
        Location location,
        @Nullable TypeDefinition parent,
        boolean overrides,
        List<Declaration> properties,
        List<String> aliases,
        @Nullable Boolean persistent,
        List<String> unsaved,
        int version) {}
