package dev.tilewright.world.internal.types;

import dev.tilewright.problem.Wording;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.EntityState;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** An entity's fields and methods by name: the built-in ones first, then its type's, then the rest of the engine's. */
public final class EntityFields {
    /** The fields that no property and no script can take the place of. */
    public static final Set<String> BUILT_IN =
            Set.of("id", "type", "name", "x", "y", "width", "height", "properties", "removed");

    private EntityFields() {}

    public static @Nullable Object get(Entity entity, String field) {
        Behavior behavior = EntityState.of(entity).behavior;
        Object own = behavior == null || BUILT_IN.contains(field) ? null : behavior.get(field);
        if (own != null) {
            return own;
        }
        int dot = field.lastIndexOf('.');
        Object owner = dot < 0 ? null : get(entity, field.substring(0, dot));
        if (owner == null) {
            return ofEngine(entity).get(entity, field);
        }
        String member = field.substring(dot + 1);
        if (owner instanceof Entity other) {
            return get(other, member);
        }
        return owner instanceof Map<?, ?> table
                ? table.get(member)
                : Members.of(owner.getClass()).get(owner, member);
    }

    @SuppressWarnings("unchecked") // JavaValues gives the wrapper of a primitive type, as T is.
    public static <T> T get(Entity entity, String field, Class<T> type) {
        Object value = JavaValues.toJava(get(entity, field), type, field + " of " + entity);
        if (value == null) {
            throw new IllegalArgumentException(entity + " has no field " + Wording.quote(field));
        }
        return (T) value;
    }

    @SuppressWarnings("unchecked") // A table of a script takes any key and value.
    public static void set(Entity entity, String field, @Nullable Object value) {
        int dot = field.lastIndexOf('.');
        Object owner = dot < 0 ? null : get(entity, field.substring(0, dot));
        String member = field.substring(dot + 1);
        Behavior behavior = EntityState.of(entity).behavior;
        if (owner instanceof Entity other) {
            set(other, member, value);
        } else if (owner instanceof Map<?, ?> table) {
            ((Map<String, @Nullable Object>) table).put(member, value);
        } else if (owner != null) {
            Members.of(owner.getClass()).set(owner, member, value);
        } else if (behavior == null || BUILT_IN.contains(field)) {
            ofEngine(entity).set(entity, field, value);
        } else {
            behavior.set(field, value);
        }
    }

    /** What sets a number field again and again. A whole-number field of Java takes the nearest whole number. */
    public static DoubleConsumer numberSetter(Entity entity, String field) {
        int dot = field.lastIndexOf('.');
        Object owner = dot < 0 ? entity : get(entity, field.substring(0, dot));
        Members.MemberField member =
                owner == null ? null : Members.of(owner.getClass()).fields().get(field.substring(dot + 1));
        boolean whole = member != null && (member.type() == int.class || member.type() == long.class);
        return value -> set(entity, field, whole ? Math.rint(value) : value);
    }

    /** The entity's behavior, once it is sure to have the method. */
    public static Behavior behaviorWith(Entity entity, String method) {
        Behavior behavior = EntityState.of(entity).behavior;
        if (behavior == null || !behavior.hasMethod(method)) {
            throw new IllegalArgumentException(entity + " has no method " + Wording.quote(method)
                    + Wording.didYouMean(method, behavior == null ? List.of() : behavior.methods()));
        }
        return behavior;
    }

    private static Members ofEngine(Entity entity) {
        return Members.of(Entity.class, EntityState.of(entity).simulation().release);
    }
}
