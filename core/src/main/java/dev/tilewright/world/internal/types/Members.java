package dev.tilewright.world.internal.types;

import dev.tilewright.Difference;
import dev.tilewright.Release;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.Property;
import dev.tilewright.world.Saved;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a Java class, with all that it inherits, has marked {@link Exposed}, {@link Property} or {@link Saved}. */
public final class Members {
    private static final ClassValue<Members> OF_CLASS = new ClassValue<>() {
        @Override
        protected Members computeValue(Class<?> type) {
            return new Members(type, true);
        }
    };

    private static final ClassValue<Members> WITHOUT_SCRIPT_ONLY = new ClassValue<>() {
        @Override
        protected Members computeValue(Class<?> type) {
            return new Members(type, false);
        }
    };

    private final Class<?> type;
    private final boolean withScriptOnly;
    private final Map<String, MemberField> fields = new LinkedHashMap<>();
    private final Map<String, List<Method>> methods = new TreeMap<>();
    private final Map<String, Field> properties = new LinkedHashMap<>();
    private final List<Field> saved = new ArrayList<>();
    private final Set<Class<?>> scanned = new HashSet<>();

    /** What reads as a field: a real one, or a getter and perhaps a setter. */
    public record MemberField(
            Type type,
            @Nullable Field field,
            @Nullable Method getter,
            @Nullable Method setter) {
        public boolean writable() {
            return field != null ? !Modifier.isFinal(field.getModifiers()) : setter != null;
        }
    }

    private Members(Class<?> type, boolean withScriptOnly) {
        this.withScriptOnly = withScriptOnly;
        this.type = type;
        scan(type);
    }

    public static Members of(Class<?> type) {
        return OF_CLASS.get(type);
    }

    /** The members that a game of a release sees. */
    public static Members of(Class<?> type, Release release) {
        return release.has(Difference.ENTITY_MEMBERS) || !Entity.class.isAssignableFrom(type)
                ? of(type)
                : WITHOUT_SCRIPT_ONLY.get(type);
    }

    /**
     * Whether it is one of the members that {@link Entity} has for scripts alone. They are not public, since a game's
     * subclass may have any name already; Java finds them on the entity's components.
     */
    public static boolean isScriptOnly(@Nullable Method method) {
        return method != null
                && method.getDeclaringClass() == Entity.class
                && !Modifier.isPublic(method.getModifiers());
    }

    /** What scripts call a method. */
    public static String nameOf(Method method) {
        Exposed exposed = method.getAnnotation(Exposed.class);
        return exposed == null || exposed.name().isEmpty() ? method.getName() : exposed.name();
    }

    /** The exposed fields and the properties, by name. */
    public Map<String, MemberField> fields() {
        return Collections.unmodifiableMap(fields);
    }

    /** The exposed methods by name, each with its overloads in a fixed order. */
    public Map<String, List<Method>> methods() {
        return Collections.unmodifiableMap(methods);
    }

    /** The {@link Property} fields, those of superclasses first. */
    public List<Field> properties() {
        return List.copyOf(properties.values());
    }

    /** The {@link Saved} fields, those of superclasses first. */
    public List<Field> saved() {
        return Collections.unmodifiableList(saved);
    }

    /** The value of a field as all languages know it, or null if there is no such field. */
    public @Nullable Object get(Object target, String name) {
        MemberField member = fields.get(name);
        try {
            return member == null
                    ? null
                    : JavaValues.toShared(
                            member.field != null
                                    ? member.field.get(target)
                                    : invoke(Objects.requireNonNull(member.getter), target));
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    public void set(Object target, String name, @Nullable Object value) {
        MemberField member = fields.get(name);
        if (member == null || !member.writable()) {
            throw new IllegalArgumentException(
                    member != null
                            ? name + " cannot be set"
                            : type.getSimpleName() + " has no field " + Wording.quote(name)
                                    + Wording.didYouMean(name, fields.keySet()));
        }
        Object converted = JavaValues.toJava(value, member.type, name);
        try {
            if (member.field != null) {
                member.field.set(target, converted);
            } else {
                invoke(Objects.requireNonNull(member.setter), target, converted);
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Calls the first overload that takes the arguments. As in Lua, those beyond its parameters are dropped. */
    public @Nullable Object call(Object target, String name, @Nullable Object[] arguments) {
        IllegalArgumentException refusal = null;
        for (Method method : overloads(name, arguments)) {
            @Nullable Object[] converted;
            try {
                converted = convert(method, arguments);
            } catch (IllegalArgumentException e) {
                refusal = refusal == null ? e : refusal;
                continue;
            }
            return JavaValues.toShared(invoke(method, target, converted));
        }
        throw refusal != null
                ? refusal
                : new IllegalArgumentException(type.getSimpleName() + " has no exposed method " + Wording.quote(name));
    }

    /** What a constructor or method threw, to be thrown on. */
    public static RuntimeException thrownBy(InvocationTargetException wrapper) {
        Throwable cause = Objects.requireNonNull(wrapper.getCause());
        if (cause instanceof Error error) {
            throw error;
        }
        if (cause instanceof RuntimeException unchecked) {
            return unchecked;
        }
        RuntimeException carrier = new IllegalStateException(JavaSources.describe(cause), cause);
        carrier.setStackTrace(cause.getStackTrace());
        return carrier;
    }

    static @Nullable Object invoke(Method method, Object target, @Nullable Object... arguments) {
        try {
            method.setAccessible(true);
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw thrownBy(e);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The best fit first: by the number of arguments, and then by their sort. */
    private List<Method> overloads(String name, @Nullable Object[] arguments) {
        List<Method> all = methods.getOrDefault(name, List.of());
        return all.size() < 2
                ? all
                : all.stream()
                        .sorted(Comparator.<Method>comparingInt(
                                        method -> Math.abs(method.getParameterCount() - arguments.length))
                                .thenComparingLong(method -> turnedIntoText(method, arguments)))
                        .toList();
    }

    private static long turnedIntoText(Method method, @Nullable Object[] arguments) {
        Class<?>[] types = method.getParameterTypes();
        return IntStream.range(0, Math.min(types.length, arguments.length))
                .filter(i -> types[i] == String.class && arguments[i] != null && !(arguments[i] instanceof String))
                .count();
    }

    private static @Nullable Object[] convert(Method method, @Nullable Object[] arguments) {
        Parameter[] parameters = method.getParameters();
        @Nullable Object[] converted = new Object[parameters.length];
        for (int i = 0; i < parameters.length; i++) {
            String name = "argument " + (i + 1) + " of " + nameOf(method);
            if (parameters[i].isVarArgs()) {
                Class<?> element = parameters[i].getType().getComponentType();
                converted[i] = Array.newInstance(element, Math.max(0, arguments.length - i));
                for (int j = i; j < arguments.length; j++) {
                    Array.set(converted[i], j - i, JavaValues.toJava(arguments[j], element, name));
                }
            } else {
                Object given = i < arguments.length ? arguments[i] : null;
                converted[i] = JavaValues.toJava(given, parameters[i].getParameterizedType(), name);
            }
        }
        return converted;
    }

    private void scan(@Nullable Class<?> owner) {
        if (owner == null || owner.getClassLoader() == null || !scanned.add(owner)) {
            return;
        }
        Arrays.stream(owner.getInterfaces()).forEach(this::scan);
        scan(owner.getSuperclass());
        Arrays.stream(owner.getDeclaredFields()).forEach(this::scan);
        Method[] declared = owner.getDeclaredMethods();
        // The JVM lists methods in no fixed order.
        Arrays.stream(declared)
                .filter(method -> method.isAnnotationPresent(Exposed.class) && !method.isBridge())
                .filter(method -> withScriptOnly || !isScriptOnly(method))
                .sorted(Comparator.comparing(Method::getName)
                        .thenComparingInt(Method::getParameterCount)
                        .thenComparing(method -> Arrays.toString(method.getParameterTypes())))
                .forEach(method -> scan(method, declared));
    }

    private void scan(Field field) {
        boolean property = field.isAnnotationPresent(Property.class);
        if (property || field.isAnnotationPresent(Exposed.class)) {
            String name = JavaProperties.nameOf(field, field.getName());
            field.setAccessible(true);
            fields.put(name, new MemberField(field.getGenericType(), field, null, null));
            if (property) {
                properties.put(name, field);
            }
        }
        if (!property && field.isAnnotationPresent(Saved.class)) {
            field.setAccessible(true);
            saved.add(field);
        }
    }

    private void scan(Method method, Method[] beside) {
        method.setAccessible(true);
        String name = method.getName();
        if (Objects.requireNonNull(method.getAnnotation(Exposed.class)).field()) {
            fields.put(name, new MemberField(method.getGenericReturnType(), null, method, setterOf(method, beside)));
        } else {
            List<Method> overloads = methods.computeIfAbsent(nameOf(method), key -> new ArrayList<>());
            overloads.removeIf(inherited -> (isScriptOnly(inherited) && !isScriptOnly(method))
                    || Arrays.equals(inherited.getParameterTypes(), method.getParameterTypes()));
            overloads.add(method);
        }
    }

    private static @Nullable Method setterOf(Method getter, Method[] beside) {
        String name = "set" + Character.toUpperCase(getter.getName().charAt(0))
                + getter.getName().substring(1);
        for (Method method : beside) {
            if (method.getName().equals(name)
                    && !Modifier.isPrivate(method.getModifiers())
                    && Arrays.equals(method.getParameterTypes(), new Class<?>[] {getter.getReturnType()})) {
                method.setAccessible(true);
                return method;
            }
        }
        return null;
    }
}
