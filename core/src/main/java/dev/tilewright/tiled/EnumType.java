package dev.tilewright.tiled;

import dev.tilewright.Internal;
import java.util.ArrayList;
import java.util.List;

/**
 * An enum of the Tiled project.
 *
 * @param flags whether a property may hold several of the values at once
 */
public record EnumType(String name, List<String> values, boolean flags) {
    /** Made by the reader. */
    @Internal
    public EnumType {
        values = List.copyOf(values);
    }

    /** The names that a property's value stands for, whether Tiled stored it as text or as a number. */
    public List<String> names(Object value) {
        if (!(value instanceof Number number)) {
            String text = value.toString();
            return text.isEmpty() ? List.of() : flags ? List.of(text.split(",", -1)) : List.of(text);
        }
        List<String> names = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            if (flags ? i < Long.SIZE && ((number.longValue() >> i) & 1) != 0 : number.longValue() == i) {
                names.add(values.get(i));
            }
        }
        return names;
    }
}
