package dev.tilewright.tiled;

import dev.tilewright.Internal;
import dev.tilewright.problem.Location;
import org.jspecify.annotations.Nullable;

/**
 * One custom property.
 *
 * @param value a {@code Boolean}, {@code Integer} ({@code Long} if it does not fit), {@code Double}, {@code String},
 *     {@link Color}, {@link FileRef}, {@link ObjectRef}, {@link ClassInstance} or a {@code List} of such values
 * @param location where the value was written: in the map, a template, a tileset or the project
 * @param fromClass whether the value is only a default: that of a class in the Tiled project, or an empty one for a field
 *     that LDtk has exported as not set
 * @param enumType the project's enum that the value, a {@code String} or an {@code Integer}, belongs to
 */
public record Property(
        String name,
        Object value,
        Location location,
        boolean fromClass,
        @Nullable EnumType enumType) {
    /** Made by the reader. */
    @Internal
    public Property {}
}
