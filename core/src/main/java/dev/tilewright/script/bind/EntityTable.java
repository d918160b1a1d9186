package dev.tilewright.script.bind;

import static java.util.Objects.requireNonNull;

import dev.tilewright.lua.Table;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.state.InSnapshots;
import dev.tilewright.world.internal.types.JavaValues;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** An entity as scripts see it. It is made once, so that the entity is one and the same table to all of them. */
public final class EntityTable {
    private static final Table[] NO_PARTS = {};

    private final Table table;
    private Table[] parts = NO_PARTS;

    @InSnapshots(followed = false)
    private @Nullable Map<String, ?> given;

    @InSnapshots
    private @Nullable Table properties;

    EntityTable(Table table) {
        this.table = table;
    }

    /** The entity's peer, if a script has ever met it. */
    public static @Nullable EntityTable of(Entity entity) {
        return (EntityTable) EntityState.of(entity).table;
    }

    /** Its own keys are whatever scripts keep on the entity. */
    public Table table() {
        return table;
    }

    /** Its table of properties, if a script has changed that. */
    public @Nullable Table editedProperties(Bridge bridge) {
        return properties == null || isCopyOf(given, properties, bridge) ? null : properties;
    }

    /** Gives every Lua value that it keeps alive. */
    public void forEachValue(Consumer<LuaValue> visitor) {
        visitor.accept(table);
        if (properties != null) {
            visitor.accept(properties);
        }
    }

    /** The table of its sprite, its body or the like. The latest of each class is kept, so reading it makes nothing. */
    Table part(Object part, Bridge bridge) {
        int place = 0;
        while (place < parts.length && requireNonNull(parts[place].host).getClass() != part.getClass()) {
            place++;
        }
        if (place == parts.length) {
            parts = Arrays.copyOf(parts, place + 1);
        } else if (parts[place].host == part) {
            return parts[place];
        }
        parts[place] = bridge.classOf(part.getClass()).wrap(part);
        return parts[place];
    }

    Table properties(Map<String, ?> current, Bridge bridge) {
        if (properties == null || given != current) {
            given = current;
            properties = bridge.lasting((Table) bridge.toLua(current));
        }
        return properties;
    }

    private static boolean isCopyOf(@Nullable Object original, LuaValue copy, Bridge bridge) {
        if (original instanceof LuaBacked || !(copy instanceof Table table) || table.host != null) {
            return bridge.toLua(original).raweq(copy);
        }
        Object plain = JavaValues.toShared(original);
        Map<LuaValue, @Nullable Object> entries = new HashMap<>();
        if (plain instanceof Map<?, ?> members) {
            members.forEach((key, member) -> entries.put(bridge.toLua(key), member));
        } else if (plain instanceof Collection<?> items) {
            items.forEach(item -> entries.put(bridge.toLua(entries.size() + 1), item));
        } else {
            return false;
        }
        return table.metatable == null
                && entries.keySet().containsAll(Tables.keys(table))
                && entries.entrySet().stream()
                        .allMatch(entry -> isCopyOf(entry.getValue(), table.rawget(entry.getKey()), bridge));
    }
}
