package dev.tilewright.game.internal.snapshot;

import dev.tilewright.script.bind.LuaBacked;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.state.SavedClass;
import dev.tilewright.world.internal.state.SelfCopying;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** How the objects of a class hold state. Asking a class once is far quicker than testing each object for interfaces. */
enum StateKind {
    /** They have none, or are met elsewhere. */
    NONE,
    LUA_VALUE,
    LUA_VALUES,
    LUA_BACKED,
    ENTITY,
    ENTITY_STATE,
    SELF_COPYING,
    COLLECTION,
    MAP,
    ARRAY,
    OPTIONAL,

    /** In the fields of a class of the engine's. */
    OWN_FIELDS,

    /** In those of a game's class, whose objects may be shared and linked in any way. */
    FOREIGN_FIELDS;

    private static final List<Map.Entry<Class<?>, StateKind>> BY_SUPERTYPE = List.of(
            Map.entry(MapInstance.class, NONE),
            Map.entry(LuaValue.class, LUA_VALUE),
            Map.entry(Varargs.class, LUA_VALUES),
            Map.entry(LuaBacked.class, LUA_BACKED),
            Map.entry(Entity.class, ENTITY),
            Map.entry(EntityState.class, ENTITY_STATE),
            Map.entry(SelfCopying.class, SELF_COPYING),
            Map.entry(Collection.class, COLLECTION),
            Map.entry(Map.class, MAP),
            Map.entry(Optional.class, OPTIONAL));

    static StateKind of(Class<?> type, boolean hasFields) {
        for (Map.Entry<Class<?>, StateKind> known : BY_SUPERTYPE) {
            if (known.getKey().isAssignableFrom(type)) {
                return known.getValue();
            }
        }
        return type.isArray() ? ARRAY : !hasFields ? NONE : SavedClass.isOfEngine(type) ? OWN_FIELDS : FOREIGN_FIELDS;
    }
}
