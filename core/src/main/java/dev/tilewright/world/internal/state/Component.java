package dev.tilewright.world.internal.state;

import static java.util.Objects.requireNonNull;

import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.EntityState;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A part that an entity gets when something first asks for it, such as its sprite. Each saved field of {@link
 * EntityState} is one. A save holds only how it differs from a new one, so that merely making it changes nothing.
 */
public final class Component {
    /** From z to a, since version 1 of the hash has the sprite before the body. */
    public static final List<Component> ALL = SavedClass.of(EntityState.class).marked().stream()
            .filter(Component::isComponent)
            .map(Component::new)
            .sorted(Comparator.comparing(Component::name).reversed())
            .toList();

    /** The other saved fields of an entity, which hold plain values. */
    public static final List<SavedClass.SavedField> VALUES = SavedClass.of(EntityState.class).marked().stream()
            .filter(savedField -> !isComponent(savedField))
            .toList();

    public final SavedClass.SavedField savedField;

    private final Constructor<?> constructor;
    private final boolean takesState;

    /** The field {@code api} of a component that has a class of the API in front of it. */
    private final @Nullable Field front;

    private Component(SavedClass.SavedField savedField) {
        this.savedField = savedField;
        constructor = requireNonNull(constructorOf(savedField));
        constructor.setAccessible(true);
        takesState = constructor.getParameterTypes()[0] == EntityState.class;
        front = fieldOf(savedField.field().getType(), field -> field.getName().equals("api"));
    }

    /** The component that objects of a class are, or are the API of. */
    public static @Nullable Component ofClass(Class<?> type) {
        for (int i = 0; i < ALL.size(); i++) {
            Component one = ALL.get(i);
            if (one.savedField.field().getType() == type || (one.front != null && one.front.getType() == type)) {
                return one;
            }
        }
        return null;
    }

    public static @Nullable Component named(String name) {
        return ALL.stream().filter(one -> one.name().equals(name)).findFirst().orElse(null);
    }

    /** Whether the entity has none at all. */
    public static boolean isAbsentFrom(EntityState entity) {
        for (int i = 0; i < ALL.size(); i++) {
            if (ALL.get(i).savedField.get(entity) != null) {
                return false;
            }
        }
        return true;
    }

    public String name() {
        return savedField.name();
    }

    /** One as the entity would get it now. */
    public Object fresh(EntityState entity) {
        try {
            return constructor.newInstance(takesState ? entity : entity.api);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The entity's own, which its method of the field's name makes if need be. */
    public Object of(EntityState entity) {
        if (savedField.get(entity) == null) {
            try {
                EntityState.class.getMethod(savedField.field().getName()).invoke(entity);
            } catch (NoSuchMethodException e) {
                savedField.set(entity, fresh(entity));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return requireNonNull(savedField.get(entity));
    }

    /** The entity's own, as games see it. */
    public Object apiOf(EntityState entity) {
        return front == null ? of(entity) : read(front, of(entity));
    }

    /** The entity of one, or of its API. */
    public EntityState ownerOf(Object part) {
        Object held = part;
        for (Set<Class<?>> types :
                List.<Set<Class<?>>>of(Set.of(savedField.field().getType()), Set.of(Entity.class, EntityState.class))) {
            Field link = types.contains(held.getClass())
                    ? null
                    : fieldOf(
                            held.getClass(),
                            field -> types.contains(field.getType()) && Modifier.isFinal(field.getModifiers()));
            held = link == null ? held : read(link, held);
        }
        return held instanceof Entity entity ? EntityState.of(entity) : (EntityState) held;
    }

    private static boolean isComponent(SavedClass.SavedField savedField) {
        return constructorOf(savedField) != null;
    }

    private static @Nullable Constructor<?> constructorOf(SavedClass.SavedField savedField) {
        for (Constructor<?> constructor : savedField.field().getType().getDeclaredConstructors()) {
            Class<?>[] takes = constructor.getParameterTypes();
            if (savedField.field().getType() != Entity.class
                    && takes.length == 1
                    && (takes[0] == EntityState.class || takes[0] == Entity.class)) {
                return constructor;
            }
        }
        return null;
    }

    private static @Nullable Field fieldOf(Class<?> type, Predicate<Field> wanted) {
        return Arrays.stream(type.getDeclaredFields())
                .filter(wanted)
                .filter(Field::trySetAccessible)
                .findFirst()
                .orElse(null);
    }

    private static Object read(Field field, Object owner) {
        try {
            return requireNonNull(field.get(owner));
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
