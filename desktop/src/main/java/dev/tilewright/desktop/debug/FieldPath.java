package dev.tilewright.desktop.debug;

import dev.tilewright.lua.Table;
import dev.tilewright.world.Entity;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/**
 * A place in the game's data: the keys that lead there from a table. A path from an entity stays good when going back
 * makes that entity again, and when a table on the way is replaced.
 */
record FieldPath(Table root, List<LuaValue> keys) {
    /** The path to a value that was found by way of another path, if by any. */
    static @Nullable FieldPath to(LuaValue value, @Nullable FieldPath way) {
        return value instanceof Table table && (way == null || table.host instanceof Entity)
                ? new FieldPath(table, List.of())
                : way;
    }

    FieldPath then(LuaValue key) {
        return new FieldPath(root, Stream.concat(keys.stream(), Stream.of(key)).toList());
    }

    @Override
    public String toString() {
        String field = keys.stream().map(Previews::key).collect(Collectors.joining("."));
        return field.replace(".[", "[") + (root.host == null ? "" : " of " + Previews.of(root));
    }
}
