package dev.tilewright.game.internal.snapshot;

import dev.tilewright.lua.Strings;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.Layer;
import dev.tilewright.world.internal.sim.EntityState;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** What snapshots and the hash have worked out of the parts of an entity that seldom change. */
final class EntityCache {
    /** Whether its properties are all numbers, text and the like, so that they lead to no more state. */
    final boolean hasPlainProperties;

    /** Its type's fields that saves leave out. */
    final LuaString[] unsaved;

    /** The digests of its plain properties, and of each {@link Component} as it would be made. Null until hashed. */
    long @Nullable [] digests;

    private final @Nullable Map<String, @Nullable Object> properties;
    private final @Nullable Layer layer;
    private final long id;
    private final boolean removed;
    private final Object editStamp;
    private final int generation;

    private EntityCache(EntityState entity, LuaString[] unsaved, int generation) {
        this.unsaved = unsaved;
        this.generation = generation;
        properties = entity.properties;
        layer = entity.layer;
        id = entity.id;
        removed = entity.removed;
        editStamp = entity.map.editStamp;
        hasPlainProperties = properties == null || arePlain(properties.values());
    }

    static EntityCache of(EntityState entity, Snapshots snapshots) {
        if (entity.snapshotCache instanceof EntityCache known
                && known.properties == entity.properties
                && known.layer == entity.layer
                && known.id == entity.id
                && known.removed == entity.removed
                && known.editStamp == entity.map.editStamp
                && known.generation == snapshots.generation()) {
            return known;
        }
        EntityCache cache = new EntityCache(entity, snapshots.unsavedOf(entity.definition), snapshots.generation());
        entity.snapshotCache = cache;
        return cache;
    }

    boolean leavesOut(@Nullable LuaValue key) {
        for (LuaString name : unsaved) {
            if (key instanceof LuaString text && Strings.equal(name, text)) {
                return true;
            }
        }
        return false;
    }

    private static boolean arePlain(Collection<@Nullable Object> values) {
        for (Object value : values) {
            if (!isPlain(value)) {
                return false;
            }
        }
        return true;
    }

    static boolean isPlain(@Nullable Object value) {
        return value == null
                || value instanceof Double
                || value instanceof String
                || value instanceof Boolean
                || value instanceof Integer
                || value instanceof Long
                || value instanceof Color;
    }
}
