package dev.tilewright.world.internal.types;

import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.ClassInstance;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.FileRef;
import dev.tilewright.tiled.ObjectRef;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.Property;
import dev.tilewright.world.Entity;
import dev.tilewright.world.property.Declaration;
import dev.tilewright.world.property.PropertyType;
import dev.tilewright.world.property.PropertyType.Choice;
import dev.tilewright.world.property.PropertyType.Group;
import dev.tilewright.world.property.PropertyType.ListOf;
import dev.tilewright.world.property.PropertyType.Plain;
import dev.tilewright.world.property.PropertyType.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Turns the properties that a designer gave in Tiled into the values that entities see. */
public final class TiledValues {
    private final IntFunction<@Nullable Entity> objects;
    private final Problems problems;

    /** The function gives the entity of each object of the map. */
    public TiledValues(IntFunction<@Nullable Entity> objects, Problems problems) {
        this.objects = objects;
        this.problems = problems;
    }

    /** Properties that nothing declares. */
    public Map<String, @Nullable Object> of(Properties given) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (Property property : given) {
            values.put(property.name(), plain(property.value()));
        }
        return Collections.unmodifiableMap(values);
    }

    /** An object's properties with every declared one, of its declared type. A misfit is reported and defaulted. */
    public Map<String, @Nullable Object> of(
            Properties given, List<Declaration> declared, Object subject, Location location) {
        return members(given, declared, Map.of(), new Context(subject, location, ""));
    }

    private record Context(Object subject, Location location, String prefix) {
        String name(Declaration declaration) {
            return Wording.quote(prefix + declaration.name());
        }
    }

    private Map<String, @Nullable Object> members(
            Properties given, List<Declaration> declared, Map<?, ?> defaults, Context context) {
        if (declared.isEmpty()) {
            return given.isEmpty() ? Map.of() : of(given);
        }
        Map<String, @Nullable Object> values = new LinkedHashMap<>(of(given));
        for (Declaration declaration : declared) {
            String name = declaration.name();
            Object fallback = defaults.containsKey(name) ? defaults.get(name) : declaration.defaultValue();
            values.put(name, member(declaration, given.find(name).orElse(null), fallback, context));
        }
        return Collections.unmodifiableMap(values);
    }

    private @Nullable Object member(
            Declaration declaration, @Nullable Property given, @Nullable Object fallback, Context context) {
        if (given == null || given.fromClass() || isUnset(given.value(), declaration.type())) {
            if (declaration.required()) {
                problems.error(
                        "missing-property",
                        context.location,
                        context.subject + " needs the property " + context.name(declaration));
            }
            // The class alone knows the members of a table that the type leaves open.
            boolean open = declaration.type() == Plain.ANY && fallback == null;
            return open && given != null ? plain(given.value()) : fallback;
        }
        if (declaration.type() instanceof Group group && given.value() instanceof ClassInstance instance) {
            Context inner = new Context(context.subject, given.location(), context.prefix + declaration.name() + ".");
            return members(instance.members(), group.members(), fallback instanceof Map<?, ?> m ? m : Map.of(), inner);
        }
        try {
            return PropertyConverter.convert(declaration.type(), meant(declaration.type(), named(declaration, given)));
        } catch (IllegalArgumentException e) {
            if (given.value().equals("null") && !declaration.required()) {
                // So LDtk exports an enum or a reference that is not set.
                return fallback;
            }
            problems.error(
                    e instanceof MissingObject ? "missing-object" : "wrong-value",
                    given.location(),
                    "the property " + context.name(declaration) + " of " + context.subject + " " + e.getMessage());
            return fallback;
        }
    }

    /** Tiled can store an enum as a number, which only its project can turn back into names. */
    private static Object named(Declaration declaration, Property given) {
        boolean wantsNames = declaration.type() instanceof Choice || declaration.type() == Plain.STRING;
        return wantsNames && given.enumType() != null && given.value() instanceof Integer
                ? String.join(",", given.enumType().names(given.value()))
                : given.value();
    }

    private @Nullable Object meant(PropertyType type, Object value) {
        if (type instanceof ListOf list && value instanceof List<?> items) {
            return items.stream().map(item -> meant(list.element(), item)).toList();
        }
        int id = type instanceof Reference ? objectId(value) : 0;
        if (id == 0) {
            return plain(value);
        }
        Entity entity = objects.apply(id);
        if (entity == null) {
            throw new MissingObject(id);
        }
        return entity;
    }

    private static int objectId(Object value) {
        if (value instanceof ObjectRef reference) {
            return reference.id();
        }
        boolean numeral = value instanceof Integer || value instanceof String;
        return numeral && value.toString().matches("\\d{1,9}") ? Integer.parseInt(value.toString()) : 0;
    }

    private static boolean isUnset(Object value, PropertyType type) {
        return (value instanceof FileRef file && file.isEmpty())
                || (value instanceof Color color && !color.isSet())
                || (value instanceof ObjectRef reference && reference.id() == 0)
                || (type instanceof Reference && (value.equals(0) || value.equals("")));
    }

    private @Nullable Object plain(Object value) {
        if (value instanceof FileRef file) {
            return file.path();
        }
        if (value instanceof ObjectRef reference) {
            return objects.apply(reference.id());
        }
        if (value instanceof ClassInstance instance) {
            return of(instance.members());
        }
        if (value instanceof List<?> items) {
            List<@Nullable Object> values = new ArrayList<>();
            items.forEach(item -> values.add(plain(item)));
            return Collections.unmodifiableList(values);
        }
        return value;
    }

    private static final class MissingObject extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        MissingObject(int id) {
            super("refers to object " + id + ", which is not on the map");
        }
    }
}
