package dev.tilewright.game.internal.snapshot;

import dev.tilewright.game.Game;
import dev.tilewright.lua.Coroutine;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.interpreter.CallFrame;
import dev.tilewright.lua.state.Numbering;
import dev.tilewright.lua.state.SavedFrames;
import dev.tilewright.lua.table.Cursor;
import dev.tilewright.lua.vm.Builtin;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.Continuation;
import dev.tilewright.lua.vm.UpvalueCell;
import dev.tilewright.lua.vm.Values;
import dev.tilewright.lua.vm.WrappedCoroutine;
import dev.tilewright.script.bind.EntityTable;
import dev.tilewright.script.bind.LuaBacked;
import dev.tilewright.script.state.Baseline;
import dev.tilewright.script.state.Origin;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.EntityList;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.state.SavedClass;
import dev.tilewright.world.internal.tiles.CellProperties;
import dev.tilewright.world.time.Activity;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/**
 * Finds out which of some entities, and of the values that they hold, the rest of a game can reach. It walks what a
 * snapshot does, and the unmarked fields of the game's own Java classes too.
 */
public final class ReachableState {
    /** Below this, the engine's own objects are not looked up among those that have been met. */
    private static final int SHALLOW = 4;

    private static final ClassValue<List<Field>> FOREIGN_FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            List<Field> fields = new ArrayList<>();
            for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
                for (Field field :
                        owner.isHidden() || !SavedClass.isOfEngine(owner) ? owner.getDeclaredFields() : new Field[0]) {
                    if (!field.getType().isPrimitive()
                            && !Modifier.isStatic(field.getModifiers())
                            && field.trySetAccessible()) {
                        fields.add(field);
                    }
                }
            }
            return List.copyOf(fields);
        }
    };

    private final Set<EntityState> unreached = Collections.newSetFromMap(new IdentityHashMap<>());
    private final MapInstance home;
    private final Set<Object> met;

    /** The shallow objects that a script could hold. Few are asked for, so a search is quicker than hashing them all. */
    private final List<Object> holdable = new ArrayList<>();

    private final Numbering numbering;
    private final Snapshots snapshots;
    private final Deque<Object> pending = new ArrayDeque<>();
    private final ClassLayout ofEntity = ClassLayout.of(EntityState.class);
    private int entered;

    private int depth;

    /** Walks the whole game, but for these entities of a map. */
    public ReachableState(Game game, MapInstance home, List<EntityState> asked) {
        Simulation simulation = Simulation.of(game.world());
        Baseline baseline = game.scripts().baseline();
        this.home = home;
        unreached.addAll(asked);
        met = Collections.newSetFromMap(new IdentityHashMap<>(1024));
        snapshots = game.snapshots();
        numbering = new Numbering(2 * baseline.all().size());
        baseline.all().forEach(origin -> numbering.add(origin.value));
        entered = numbering.size();
        for (Origin origin : baseline.all()) {
            if (baseline.mayHaveChanged(origin)) {
                enter(origin.value);
            }
        }
        follow(simulation);
        simulation.savedParts().values().forEach(this::follow);
        game.services().forEach((type, service) -> follow(service));
        follow(game.scripts().state());
        baseline.external().forEach(this::follow);
        game.orphans().forEachHeld(this::follow);
        for (MapInstance map : simulation.maps.all()) {
            enterMap(map);
        }
        catchUp();
    }

    /** Whether the rest of the game can reach an entity, a Lua value or a Java object that scripts can hold. Any string may be shared. */
    public boolean isReached(Object value) {
        if (value instanceof EntityState entity) {
            return entity.removed ? met.contains(entity) : !unreached.contains(entity);
        }
        return value instanceof LuaValue lua
                ? !Numbering.isObject(lua) || numbering.numberOf(lua) != Numbering.ABSENT
                : met.contains(value) || isHoldable(value);
    }

    /** Takes something for a part of the rest of the game, with all that it holds. */
    public void reach(Object value) {
        follow(value);
        catchUp();
    }

    private boolean isHoldable(Object value) {
        for (int i = 0; i < holdable.size(); i++) {
            if (holdable.get(i) == value) {
                return true;
            }
        }
        return false;
    }

    private void enterMap(MapInstance map) {
        enterFields(map.cellProperties, ClassLayout.of(CellProperties.class));
        map.placed.forEachVacated((id, entity) -> {
            if (map != home || !unreached.contains(entity)) {
                follow(entity);
            }
        });
        for (int i = 0; i < map.archives.size(); i++) {
            followAll(map.archives.get(i).shared);
        }
        EntityList entities = map.entities();
        for (int i = 0; i < entities.size(); i++) {
            EntityState entity = entities.get(i);
            if (map.holds(entity) && !(map == home && unreached.contains(entity))) {
                enterEntity(entity);
            }
        }
    }

    private void catchUp() {
        while (entered < numbering.size() || !pending.isEmpty()) {
            if (entered < numbering.size()) {
                enter(numbering.get(entered++));
            } else if (pending.peek() instanceof EntityState) {
                enterEntity((EntityState) pending.remove());
            } else {
                Object next = pending.remove();
                enterJava(next, ClassLayout.of(next.getClass()));
            }
        }
    }

    private void enterEntity(EntityState entity) {
        if (entity.map == home) {
            // Scenery reads its properties late, and they may refer to the other objects of its map.
            var unused = entity.properties();
        }
        for (int i = 0; i < ofEntity.referenceNames.length; i++) {
            Object part = valueOf(ofEntity.reference(i), entity);
            if (part != null) {
                enterJava(part, ofEntity.ofHeld(i, part));
            }
        }
        if (entity.api.getClass() != Entity.class) {
            enterJava(entity.api, ClassLayout.of(entity.api.getClass()));
        }
        if (entity.table instanceof EntityTable table) {
            table.forEachValue(this::enter);
        }
        if (entity.properties != null && !EntityCache.of(entity, snapshots).hasPlainProperties) {
            followAll(entity.properties.values());
        }
        List<Activity> activities = entity.scheduler == null ? List.of() : entity.scheduler.all();
        for (int i = 0; i < activities.size(); i++) {
            if (!activities.get(i).done()) {
                follow(activities.get(i));
            }
        }
    }

    private void follow(@Nullable Object value) {
        if (value != null) {
            follow(value, ClassLayout.of(value.getClass()));
        }
    }

    private void follow(Object value, ClassLayout layout) {
        switch (layout.stateKind) {
            case LUA_VALUE -> followLua((LuaValue) value);
            case ENTITY -> followEntity(EntityState.of((Entity) value));
            case ENTITY_STATE -> followEntity((EntityState) value);
            case OWN_FIELDS, COLLECTION, MAP, OPTIONAL, LUA_BACKED, LUA_VALUES -> {
                if (layout.component != null) {
                    followEntity(layout.component.ownerOf(value));
                } else if (depth < SHALLOW) {
                    if (layout.kind != 0) {
                        holdable.add(value);
                    }
                    enterJava(value, layout);
                } else {
                    postpone(value);
                }
            }
            case NONE -> {
                if (!(value instanceof String)
                        && !FOREIGN_FIELDS.get(value.getClass()).isEmpty()) {
                    postpone(value);
                }
            }
            case SELF_COPYING, ARRAY, FOREIGN_FIELDS -> postpone(value);
        }
    }

    private void followEntity(EntityState entity) {
        if (entity.removed ? met.add(entity) : unreached.remove(entity)) {
            pending.add(entity);
        }
    }

    private void followLua(@Nullable LuaValue value) {
        if (value instanceof Table table && table.host != null) {
            follow(table.host);
        } else if (value instanceof Values values) {
            followAll(values);
        } else if (value != null && Numbering.isObject(value) && numbering.numberOf(value) == Numbering.ABSENT) {
            numbering.add(value);
        }
    }

    private void followAll(Iterable<?> values) {
        for (Object value : values) {
            follow(value);
        }
    }

    private void followAll(Varargs values) {
        for (int i = 1; i <= values.narg(); i++) {
            followLua(values.arg(i));
        }
    }

    private void postpone(Object value) {
        if (met.add(value)) {
            pending.add(value);
        }
    }

    private void enterJava(Object value, ClassLayout layout) {
        depth++;
        switch (layout.stateKind) {
            case COLLECTION -> {
                if (!((Collection<?>) value).isEmpty()) {
                    followAll((Collection<?>) value);
                }
            }
            case MAP ->
                ((Map<?, ?>) value).forEach((key, held) -> {
                    follow(key);
                    follow(held);
                });
            case ARRAY -> followAll(value instanceof Object[] items ? Arrays.asList(items) : List.of());
            case OPTIONAL -> ((Optional<?>) value).ifPresent(this::follow);
            case LUA_VALUES -> followAll((Varargs) value);
            case LUA_BACKED -> {
                followLua(((LuaBacked) value).value());
                followLua(((LuaBacked) value).receiver());
                enterFields(value, layout);
            }
            default -> {
                enterFields(value, layout);
                if (!layout.ofEngine || value.getClass().isHidden()) {
                    FOREIGN_FIELDS.get(value.getClass()).forEach(field -> follow(valueOf(field, value)));
                }
            }
        }
        depth--;
    }

    private void enterFields(Object owner, ClassLayout layout) {
        for (int followed : layout.followed) {
            Object held = valueOf(layout.reference(followed), owner);
            if (held != null) {
                follow(held, layout.ofHeld(followed, held));
            }
        }
    }

    private void enter(LuaValue value) {
        if (value instanceof Table table) {
            for (int at = Cursor.after(table, Cursor.OUTSIDE); at != Cursor.OUTSIDE; at = Cursor.after(table, at)) {
                followLua(Cursor.keyRef(table, at));
                followLua(Cursor.ref(table, at));
            }
            followLua(table.metatable);
        } else if (value instanceof UpvalueCell cell) {
            followLua(cell.ref);
        } else if (value instanceof Closure closure) {
            followAll(Arrays.asList(closure.upvalues));
        } else if (value instanceof WrappedCoroutine wrapped) {
            followLua(wrapped.coroutine);
        } else if (value instanceof Builtin builtin) {
            followAll(builtin.retained());
        } else if (value instanceof Coroutine coroutine) {
            coroutine.stack.frames().forEach(this::enterFrame);
        }
    }

    /** Only what a save has of it, since a register that is no longer used must not decide anything. */
    private void enterFrame(Continuation frame) {
        if (frame instanceof CallFrame call) {
            followLua(call.closure);
            followAll(Arrays.asList(snapshots.frames().registers(call)));
            followAll(SavedFrames.varargs(call));
        } else {
            followAll(frame.values());
        }
    }

    private static @Nullable Object valueOf(Field field, Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
