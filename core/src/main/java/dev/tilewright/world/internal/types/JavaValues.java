package dev.tilewright.world.internal.types;

import dev.tilewright.world.Entity;
import dev.tilewright.world.property.PropertyType;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Converts between the values that all languages share and Java's richer types: enums, records, floats and sets. */
public final class JavaValues {
    /** Those of a record by the names that scripts use. Finding them takes far longer than calling them. */
    private static final ClassValue<Map<String, Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            Map<String, Method> accessors = new LinkedHashMap<>();
            for (RecordComponent component : type.getRecordComponents()) {
                accessors.put(JavaProperties.nameOf(component, component.getName()), component.getAccessor());
            }
            return accessors;
        }
    };

    private JavaValues() {}

    /** The value as a Java field or parameter of that type takes it. The name is what an error calls it. */
    public static @Nullable Object toJava(@Nullable Object value, Type type, String name) {
        try {
            return toJava(value, type);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name + " " + e.getMessage(), e);
        }
    }

    /** A Java value as all languages know it. Other objects stay as they are. */
    public static @Nullable Object toShared(@Nullable Object value) {
        if (value instanceof Enum<?> constant) {
            return nameOf(constant);
        }
        if (value instanceof Float single) {
            return Double.valueOf(single.toString());
        }
        if (value instanceof Collection<?> items && items.stream().anyMatch(JavaValues::isJavaOnly)) {
            return items.stream().map(JavaValues::toShared).toList();
        }
        if (value instanceof Record) {
            Map<String, @Nullable Object> members = new LinkedHashMap<>();
            ACCESSORS
                    .get(value.getClass())
                    .forEach((name, accessor) -> members.put(name, toShared(Members.invoke(accessor, value))));
            return members;
        }
        return value instanceof Set<?> items ? new ArrayList<>(items) : value;
    }

    static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** A type without its arguments. */
    public static Class<?> classOf(Type type) {
        if (type instanceof GenericArrayType array) {
            return classOf(array.getGenericComponentType()).arrayType();
        }
        if (type instanceof ParameterizedType generic) {
            return (Class<?>) generic.getRawType();
        }
        if (type instanceof WildcardType wildcard) {
            return classOf(wildcard.getUpperBounds()[0]);
        }
        return type instanceof Class<?> plain ? plain : Object.class;
    }

    /** The last type argument: the element of a list, or the value of a map. */
    static Type elementOf(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return arguments[arguments.length - 1];
        }
        return Object.class;
    }

    static Class<?> boxed(Class<?> type) {
        return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
    }

    private static boolean isJavaOnly(@Nullable Object value) {
        return value instanceof Enum<?> || value instanceof Record || value instanceof Float;
    }

    private static @Nullable Object toJava(@Nullable Object value, Type type) {
        Class<?> target = boxed(classOf(type));
        if (value == null && !classOf(type).isPrimitive()) {
            return null;
        }
        if (target == List.class || target == Set.class || target == Collection.class) {
            Collection<@Nullable Object> items = target == Set.class ? new LinkedHashSet<>() : new ArrayList<>();
            Object given = PropertyConverter.convert(new PropertyType.ListOf(PropertyType.Plain.ANY), value);
            ((List<?>) Objects.requireNonNull(given)).forEach(item -> items.add(toJava(item, elementOf(type))));
            return items;
        }
        if (target == Map.class && (value instanceof Map<?, ?> || List.of().equals(value))) {
            Map<Object, @Nullable Object> members = new LinkedHashMap<>();
            if (value instanceof Map<?, ?> given) {
                given.forEach((key, member) -> members.put(key, toJava(member, elementOf(type))));
            }
            return members;
        }
        if (target.isInstance(value)) {
            return value;
        }
        PropertyType kind = value == null || target == Map.class ? null : JavaProperties.typeOf(target, false);
        if (kind == null) {
            throw new IllegalArgumentException(
                    "must be " + describe(target) + ", but is " + PropertyConverter.describe(value));
        }
        return narrow(PropertyConverter.convert(kind, value), target);
    }

    private static String describe(Class<?> type) {
        if (Number.class.isAssignableFrom(type)) {
            return "a number";
        }
        return type == Boolean.class ? "true or false" : type == Map.class ? "a table" : "a " + type.getSimpleName();
    }

    private static @Nullable Object narrow(@Nullable Object value, Class<?> target) {
        if (value == null || value instanceof Entity || target.isInstance(value)) {
            return value;
        }
        if (target.isEnum()) {
            return Arrays.stream(target.getEnumConstants())
                    .filter(constant -> nameOf((Enum<?>) constant).equals(value))
                    .findFirst()
                    .orElseThrow();
        }
        if (target.isRecord()) {
            return record(target, (Map<?, ?>) value);
        }
        if (target == Integer.class) {
            throw new IllegalArgumentException("must be a whole number that fits 32 bits, but is " + value);
        }
        return target == Long.class ? (Object) ((Number) value).longValue() : (Object) ((Number) value).floatValue();
    }

    private static Object record(Class<?> type, Map<?, ?> members) {
        RecordComponent[] components = type.getRecordComponents();
        Object[] arguments = Arrays.stream(components)
                .map(part -> toJava(members.get(JavaProperties.nameOf(part, part.getName())), part.getGenericType()))
                .toArray();
        try {
            Constructor<?> constructor = type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(arguments);
        } catch (InvocationTargetException e) {
            throw Members.thrownBy(e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(type + " cannot be made", e);
        }
    }
}
