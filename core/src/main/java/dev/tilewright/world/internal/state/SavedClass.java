package dev.tilewright.world.internal.state;

import static dev.tilewright.world.internal.types.JavaValues.classOf;

import dev.tilewright.world.Entity;
import dev.tilewright.world.Property;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.types.Members;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which fields of a Java class a save holds, and under which names. */
public final class SavedClass {
    private static final ClassValue<SavedClass> OF_CLASS = new ClassValue<>() {
        @Override
        protected SavedClass computeValue(Class<?> type) {
            return new SavedClass(type);
        }
    };

    private final List<SavedField> marked;
    private final List<SavedField> fields;
    private final boolean engine;
    private final String kind;

    /** A field with its name in a save. */
    public record SavedField(String name, Field field, Type type, boolean isFinal) {
        public static @Nullable SavedField named(List<SavedField> savedFields, String name) {
            for (int i = 0; i < savedFields.size(); i++) {
                if (savedFields.get(i).name.equals(name)) {
                    return savedFields.get(i);
                }
            }
            return null;
        }

        /** Whether version 1 of the hash covers it. */
        public boolean isInFirstHash() {
            return !isOfEngine(field.getDeclaringClass())
                    || SavedNames.isOfFirstRelease(field.getDeclaringClass(), name);
        }

        public @Nullable Object get(Object owner) {
            try {
                return field.get(owner);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }

        public void set(Object owner, @Nullable Object value) {
            try {
                field.set(owner, value);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private SavedClass(Class<?> type) {
        engine = isOfEngine(type);
        List<Field> all = new ArrayList<>(Members.of(type).properties());
        all.addAll(Members.of(type).saved());
        marked = savedFields(all);
        boolean plainData = all.isEmpty()
                && (!engine || type.isRecord())
                && !type.isHidden()
                && !Entity.class.isAssignableFrom(type);
        fields = plainData ? savedFields(declaredBy(type)) : marked;
        kind = KindNames.nameOf(type);
    }

    public static SavedClass of(Class<?> type) {
        return OF_CLASS.get(type);
    }

    /** Those that are marked {@link Property} or {@link Saved}, which is what is kept of an entity or a service. */
    public List<SavedField> marked() {
        return marked;
    }

    /** What is kept of a value: its marked fields, or all that are not transient if its class marks none. */
    public List<SavedField> fields() {
        return fields;
    }

    /** Neither test would do alone: a packaged game is in one jar with the engine, and tests are in its packages. */
    public static boolean isOfEngine(Class<?> type) {
        return type.getName().startsWith("dev.tilewright.")
                && type.getProtectionDomain() == Saved.class.getProtectionDomain();
    }

    public boolean isOfEngine() {
        return engine;
    }

    /** The name that tells it from the other classes that a field may hold, or the empty text. */
    public String kind() {
        return kind;
    }

    /** An argument of a generic type, or the component of an array. It is Object where the type does not say. */
    public static Type argumentOf(Type type, int index) {
        if (type instanceof ParameterizedType generic && index < generic.getActualTypeArguments().length) {
            return generic.getActualTypeArguments()[index];
        }
        if (type instanceof GenericArrayType array) {
            return array.getGenericComponentType();
        }
        return classOf(type).isArray() ? classOf(type).getComponentType() : Object.class;
    }

    /** None if the class has fields from the JDK, which are closed. */
    private static List<Field> declaredBy(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            fields.addAll(0, Arrays.asList(owner.getDeclaredFields()));
        }
        fields.removeIf(field -> field.isSynthetic() || Modifier.isStatic(field.getModifiers()));
        return fields.stream().allMatch(Field::trySetAccessible) ? fields : List.of();
    }

    private static List<SavedField> savedFields(List<Field> fields) {
        List<SavedField> savedFields = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Field field : fields) {
            int modifiers = field.getModifiers();
            if (!Modifier.isTransient(modifiers) && !Modifier.isStatic(modifiers)) {
                Property property = field.getAnnotation(Property.class);
                Saved saved = field.getAnnotation(Saved.class);
                String given = property != null ? property.name() : saved != null ? saved.value() : "";
                String name = given.isEmpty() ? field.getName() : given;
                // A field that hides one of a superclass.
                while (!names.add(name)) {
                    name += "'";
                }
                savedFields.add(new SavedField(name, field, field.getGenericType(), Modifier.isFinal(modifiers)));
            }
        }
        // The JVM promises no order of fields, and moving one must not change the hash.
        savedFields.sort(Comparator.comparing(SavedField::name));
        return List.copyOf(savedFields);
    }
}
