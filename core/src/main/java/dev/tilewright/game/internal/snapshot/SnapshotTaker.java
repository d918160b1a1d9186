package dev.tilewright.game.internal.snapshot;

import dev.tilewright.lua.Coroutine;
import dev.tilewright.lua.LibraryIterator;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.state.Numbering;
import dev.tilewright.lua.table.Cursor;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.Continuation;
import dev.tilewright.lua.vm.Function;
import dev.tilewright.lua.vm.JavaClosure;
import dev.tilewright.lua.vm.UpvalueCell;
import dev.tilewright.lua.vm.Values;
import dev.tilewright.lua.vm.WrappedCoroutine;
import dev.tilewright.script.bind.EntityTable;
import dev.tilewright.script.bind.LuaBacked;
import dev.tilewright.script.bind.LuaTask;
import dev.tilewright.script.state.Baseline;
import dev.tilewright.script.state.Origin;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.state.SavedClass;
import dev.tilewright.world.internal.state.SelfCopying;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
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
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/**
 * Walks all that a save would hold into a {@link ObjectSnapshot}. To meet a thing twice does no harm, so the few small
 * objects that hang on each entity are not looked up among those that have been met.
 */
final class SnapshotTaker {
    private static final int SHALLOW = 4;
    private static final int FEW = 8;
    private static final Object[] NOTHING = {};

    final ObjectSnapshot objects = new ObjectSnapshot();

    private final Snapshots snapshots;
    private final Numbering numbering;
    private final Set<Object> met = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Object> pending = new ArrayDeque<>();
    private final ClassLayout ofEntity = ClassLayout.of(EntityState.class);
    private int entered;
    private int depth;

    SnapshotTaker(Snapshots snapshots, Baseline baseline) {
        this.snapshots = snapshots;
        numbering = new Numbering(2 * baseline.all().size());
        baseline.all().forEach(origin -> numbering.add(origin.value));
        entered = numbering.size();
        for (Origin origin : baseline.all()) {
            if (baseline.mayHaveChanged(origin)) {
                enter(origin.value);
            }
            if (origin.value instanceof Table table
                    && table.host != null
                    && SavedClass.isOfEngine(table.host.getClass())) {
                // It may be what a mod has in place of a service.
                addSingleton(table.host);
            }
        }
    }

    /** An object that there is one of, such as a service. A game's own is state only as far as it marks that. */
    void addSingleton(Object object) {
        ClassLayout layout = ClassLayout.of(object.getClass());
        if (met.add(object)
                && (layout.ofEngine
                        || !SavedClass.of(object.getClass()).marked().isEmpty())) {
            pending.add(object);
        }
    }

    void addFields(Object object, ClassLayout layout) {
        depth++;
        objects.addFields(object, layout, this);
        depth--;
    }

    void addEntity(EntityState entity) {
        addFields(entity, ofEntity);
        if (entity.api.getClass() != Entity.class) {
            addFields(entity.api, ClassLayout.of(entity.api.getClass()));
        }
        if (entity.table == null && entity.properties == null) {
            return;
        }
        EntityCache cache = EntityCache.of(entity, snapshots);
        if (!cache.hasPlainProperties) {
            entity.properties().values().forEach(this::followIfAny);
        }
        if (entity.table instanceof EntityTable entityTable) {
            Table table = entityTable.table();
            Table copy = table.copy();
            objects.add(
                    table,
                    cache.unsaved.length == 0
                            ? copy
                            : (ObjectSnapshot.Undo) () -> restoreAllBut(table, copy, cache.unsaved));
            followEntries(table, cache.unsaved.length == 0 ? null : cache);
        }
    }

    /** Goes on with all that has been met and not entered. */
    void catchUp() {
        while (entered < numbering.size() || !pending.isEmpty()) {
            if (entered < numbering.size()) {
                enter(numbering.get(entered++));
            } else if (pending.peek() instanceof EntityState) {
                addEntity((EntityState) pending.remove());
            } else {
                Object next = pending.remove();
                enterJava(next, ClassLayout.of(next.getClass()));
            }
        }
    }

    void follow(Object value) {
        follow(value, ClassLayout.of(value.getClass()));
    }

    void follow(Object value, ClassLayout layout) {
        switch (layout.stateKind) {
            case NONE -> {}
            case LUA_VALUE -> follow((LuaValue) value);
            case ENTITY -> follow(EntityState.of((Entity) value));
            case ENTITY_STATE -> follow((EntityState) value);
            case OWN_FIELDS -> {
                if (layout.component != null && depth != 1) {
                    follow(layout.component.ownerOf(value));
                }
                if (depth < SHALLOW) {
                    addFields(value, layout);
                } else {
                    postpone(value);
                }
            }
            case COLLECTION -> followContainer(value, layout, ((Collection<?>) value).size());
            case MAP -> followContainer(value, layout, ((Map<?, ?>) value).size());
            case LUA_BACKED, LUA_VALUES, OPTIONAL -> enterJava(value, layout);
            case SELF_COPYING, ARRAY, FOREIGN_FIELDS -> postpone(value);
        }
    }

    /** Those that are not removed are met on their maps. */
    private void follow(EntityState entity) {
        if (entity.removed) {
            postpone(entity);
        }
    }

    private void followContainer(Object value, ClassLayout layout, int size) {
        if (size == 0 && !layout.isFixed) {
            objects.add(value, NOTHING);
        } else if (size > FEW || (size > 0 && depth >= SHALLOW)) {
            postpone(value);
        } else if (size > 0) {
            enterJava(value, layout);
        }
    }

    private void postpone(Object value) {
        if (met.add(value)) {
            pending.add(value);
        }
    }

    private void followIfAny(@Nullable Object value) {
        if (value != null) {
            follow(value);
        }
    }

    private void follow(@Nullable LuaValue value) {
        if (value instanceof Table table && table.host != null) {
            if (table.host instanceof Entity entity) {
                follow(EntityState.of(entity));
            } else {
                follow(table.host);
            }
        } else if (value instanceof Values values) {
            for (int i = 0; i < values.count; i++) {
                follow(values.ref(i));
            }
        } else if (value != null && Numbering.isObject(value) && numbering.numberOf(value) == Numbering.ABSENT) {
            numbering.add(value);
        }
    }

    private void enterJava(Object value, ClassLayout layout) {
        depth++;
        switch (layout.stateKind) {
            case LUA_BACKED -> {
                follow(((LuaBacked) value).value());
                follow(((LuaBacked) value).receiver());
                if (value instanceof LuaTask) {
                    addFields(value, layout);
                }
            }
            case SELF_COPYING -> {
                addCopy((SelfCopying<?>) value);
                addFields(value, layout);
            }
            case COLLECTION -> followAll(layout.isFixed ? null : value, ((Collection<?>) value).toArray());
            case MAP -> followAll(layout.isFixed ? null : value, ObjectSnapshot.pairsOf((Map<?, ?>) value));
            case ARRAY -> addArray(value);
            case OPTIONAL -> ((Optional<?>) value).ifPresent(this::follow);
            case LUA_VALUES -> follow(Values.of((Varargs) value));
            default -> objects.addFields(value, layout, this);
        }
        depth--;
    }

    private void addArray(Object array) {
        if (array instanceof Object[] items) {
            followAll(array, items.clone());
            return;
        }
        Object copy = Array.newInstance(array.getClass().getComponentType(), Array.getLength(array));
        System.arraycopy(array, 0, copy, 0, Array.getLength(array));
        objects.add(array, copy);
    }

    private <T> void addCopy(SelfCopying<T> object) {
        T copy = object.copy();
        objects.add(object, (ObjectSnapshot.Undo) () -> object.restore(copy));
    }

    private void followAll(@Nullable Object holder, Object[] items) {
        if (holder != null) {
            objects.add(holder, items);
        }
        for (Object item : items) {
            followIfAny(item);
        }
    }

    private void enter(LuaValue value) {
        if (value instanceof Table table) {
            objects.add(table, table.copy());
            followEntries(table, null);
        } else if (value instanceof UpvalueCell cell) {
            objects.add(cell, new CellUndo(cell, cell.ref, cell.number));
            follow(cell.ref);
        } else if (value instanceof Coroutine coroutine) {
            enterCoroutine(coroutine);
        } else {
            enterFunction((Function) value);
        }
    }

    private void enterCoroutine(Coroutine coroutine) {
        if (coroutine.isDead() || coroutine.status() == Coroutine.Status.SUSPENDED) {
            List<Continuation> frames = coroutine.stack.frames();
            frames.replaceAll(Continuation::copy);
            frames.forEach(frame -> frame.forEachReference(this::follow));
            int identity = coroutine.identity;
            objects.add(coroutine, (ObjectSnapshot.Undo) () -> {
                coroutine.restore(frames);
                coroutine.identity = identity;
            });
        }
    }

    private void enterFunction(Function function) {
        int identity = function.identity;
        objects.add(function, (ObjectSnapshot.Undo) () -> function.identity = identity);
        if (function instanceof Closure closure) {
            for (UpvalueCell cell : closure.upvalues) {
                follow(cell);
            }
        } else if (function instanceof WrappedCoroutine wrapped) {
            follow(wrapped.coroutine);
        } else if (function instanceof JavaClosure made && made.code() instanceof LibraryIterator iterator) {
            int position = iterator.position();
            objects.add(function, (ObjectSnapshot.Undo) () -> iterator.moveTo(position));
        }
    }

    private void followEntries(Table table, @Nullable EntityCache cache) {
        for (int at = Cursor.after(table, Cursor.OUTSIDE); at != Cursor.OUTSIDE; at = Cursor.after(table, at)) {
            LuaValue key = Cursor.keyRef(table, at);
            if (cache == null || !cache.leavesOut(key)) {
                follow(key);
                follow(Cursor.ref(table, at));
            }
        }
        follow(table.metatable);
    }

    /** What a type calls {@code unsaved} is no state, and stays as it is. */
    private static void restoreAllBut(Table table, Table copy, LuaString[] unsaved) {
        LuaValue[] present = Arrays.stream(unsaved).map(table::rawget).toArray(LuaValue[]::new);
        table.copyFrom(copy);
        for (int i = 0; i < unsaved.length; i++) {
            table.rawset(unsaved[i], present[i]);
        }
    }

    private record CellUndo(UpvalueCell cell, @Nullable LuaValue ref, double number) implements ObjectSnapshot.Undo {
        @Override
        public void restore() {
            cell.ref = ref;
            cell.number = number;
        }
    }
}
