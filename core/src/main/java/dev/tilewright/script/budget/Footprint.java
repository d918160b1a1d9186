package dev.tilewright.script.budget;

import dev.tilewright.script.bind.EntityTable;
import dev.tilewright.script.bind.LuaBacked;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.time.Scheduler;
import dev.tilewright.world.time.Activity;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** Weighs what the engine keeps on scripts' behalf. The figures are estimates, and the same on every machine. */
public final class Footprint {
    static final int OF_ENTITY = 400;

    private static final int OF_HOST = 128;
    private static final int OF_OBJECT = 48;
    private static final int OF_ENTRY = 40;
    private static final int OF_ITEM = 24;

    /** Tasks may wait for each other in a ring. */
    private static final int DEEPEST = 8;

    private final Map<Class<?>, List<Field>> fields = new HashMap<>();

    /** The bytes of the object behind a table. The Lua values that it holds are handed on. */
    public long of(Object host, Consumer<LuaValue> held) {
        if (!(host instanceof Entity entity)) {
            return host instanceof Activity ? weigh(host, held, 0) : OF_HOST;
        }
        // The map's own objects are there whatever scripts do.
        long bytes = (entity.id() < 0 ? OF_ENTITY : 0) + 2L * entity.name().length();
        EntityTable entityTable = EntityTable.of(entity);
        if (entityTable != null) {
            entityTable.forEachValue(held);
        }
        if (entity.id() < 0 && EntityState.of(entity).definition != null) {
            bytes += weigh(entity.properties(), held, 0);
        }
        Scheduler scheduler = EntityState.of(entity).scheduler;
        return bytes
                + weigh(EntityState.of(entity).sprite, held, 0)
                + weigh(EntityState.of(entity).light, held, 0)
                + weigh(EntityState.of(entity).effects, held, 0)
                + weigh(EntityState.of(entity).body, held, 0)
                + weigh(scheduler == null ? null : scheduler.all(), held, 0);
    }

    private long weigh(@Nullable Object value, Consumer<LuaValue> held, int depth) {
        if (value == null || value instanceof Number || value instanceof Boolean || value instanceof Enum<?>) {
            return 0;
        }
        if (value instanceof String text) {
            // Short ones are mostly names, which all share.
            return text.length() < OF_OBJECT ? 0 : 2L * text.length();
        }
        LuaValue inLua = inLua(value);
        if (inLua != null) {
            held.accept(inLua);
        }
        return inLua != null || isShared(value) || depth == DEEPEST ? 0 : weighParts(value, held, depth + 1);
    }

    /** Whether it is there however many refer to it. */
    private static boolean isShared(Object value) {
        return value instanceof Entity || value instanceof Simulation;
    }

    private long weighParts(Object value, Consumer<LuaValue> held, int depth) {
        long bytes = 0;
        if (value instanceof Collection<?> items) {
            for (Object item : items) {
                bytes += item instanceof Entity ? 0 : OF_ITEM + weigh(item, held, depth);
            }
        } else if (value instanceof Map<?, ?> members) {
            for (Map.Entry<?, ?> member : members.entrySet()) {
                bytes += OF_ENTRY + weigh(member.getKey(), held, depth) + weigh(member.getValue(), held, depth);
            }
        } else {
            bytes += value instanceof Activity ? OF_HOST : OF_OBJECT;
            for (Field field : fields.computeIfAbsent(value.getClass(), Footprint::fieldsOf)) {
                bytes += weigh(read(field, value), held, depth);
            }
        }
        return bytes;
    }

    private static @Nullable LuaValue inLua(Object value) {
        if (value instanceof Entity entity) {
            EntityTable entityTable = EntityTable.of(entity);
            return entityTable == null ? null : entityTable.table();
        }
        return value instanceof LuaBacked standIn ? standIn.value() : value instanceof LuaValue same ? same : null;
    }

    /** An object's state is what a save keeps of it. An activity also keeps functions, which no save does. */
    private static List<Field> fieldsOf(Class<?> type) {
        boolean ours = type.getName().startsWith("dev.tilewright.world.");
        boolean whole = type.isRecord() || type.getPackageName().endsWith(".time");
        List<Field> found = new ArrayList<>();
        for (Class<?> each = type; ours && each != null; each = each.getSuperclass()) {
            for (Field field : each.getDeclaredFields()) {
                if (!field.getType().isPrimitive()
                        && !Modifier.isStatic(field.getModifiers())
                        && (whole || field.isAnnotationPresent(Saved.class))) {
                    field.setAccessible(true);
                    found.add(field);
                }
            }
        }
        return found;
    }

    private static @Nullable Object read(Field field, Object of) {
        try {
            return field.get(of);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
