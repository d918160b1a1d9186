package dev.tilewright.world.internal.types;

import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Property;
import dev.tilewright.world.property.Declaration;
import dev.tilewright.world.property.PropertyType;
import dev.tilewright.world.property.PropertyType.Plain;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a Java type's {@link Property} fields into the model that scripts' types have too. */
public final class JavaProperties {
    private static final Map<Class<?>, Plain> PLAIN = Map.of(
            Boolean.class, Plain.BOOL,
            Integer.class, Plain.INT,
            Long.class, Plain.INT,
            Float.class, Plain.FLOAT,
            Double.class, Plain.FLOAT,
            String.class, Plain.STRING,
            Color.class, Plain.COLOR,
            Map.class, Plain.ANY,
            Object.class, Plain.ANY);

    /** A record that holds itself has no end as a Tiled class. */
    private static final int DEEPEST = 16;

    private JavaProperties() {}

    /** The properties of an entity's class, whose defaults are the values that it has straight from its constructor. */
    public static List<Declaration> declaredBy(Entity fresh, Location owner) {
        Members members = Members.of(fresh.getClass());
        List<Declaration> declarations = new ArrayList<>();
        for (Field field : members.properties()) {
            PropertyType type = typeOf(field.getGenericType(), isFile(field));
            if (type == null || Modifier.isFinal(field.getModifiers()) || Modifier.isStatic(field.getModifiers())) {
                String why = type == null
                        ? "Tiled has no type for " + field.getType().getSimpleName()
                        : "it is final or static";
                throw new ProblemException(
                        "bad-type", owner, "the field " + field.getName() + " cannot be a @Property: " + why);
            }
            declarations.add(
                    declare(field, field.getName(), type, members.get(fresh, nameOf(field, field.getName())), owner));
        }
        return List.copyOf(declarations);
    }

    static String nameOf(AnnotatedElement member, String javaName) {
        Property property = member.getAnnotation(Property.class);
        return property == null || property.name().isEmpty() ? javaName : property.name();
    }

    static @Nullable PropertyType typeOf(Type type, boolean file) {
        return typeOf(type, file, 0);
    }

    private static @Nullable PropertyType typeOf(Type type, boolean file, int depth) {
        Class<?> raw = JavaValues.boxed(JavaValues.classOf(type));
        if (raw.isEnum()) {
            return choice(raw, false);
        }
        if (raw == Set.class) {
            Class<?> element = JavaValues.classOf(JavaValues.elementOf(type));
            return element.isEnum() ? choice(element, true) : null;
        }
        if (raw == List.class) {
            PropertyType element = typeOf(JavaValues.elementOf(type), file, depth);
            return element == null ? null : new PropertyType.ListOf(element);
        }
        if (Entity.class.isAssignableFrom(raw)) {
            return new PropertyType.Reference("", raw.asSubclass(Entity.class));
        }
        if (raw.isRecord()) {
            return depth < DEEPEST ? group(raw, depth + 1) : null;
        }
        return file && raw == String.class ? Plain.FILE : PLAIN.get(raw);
    }

    private static PropertyType choice(Class<?> type, boolean several) {
        List<String> names = Arrays.stream(type.getEnumConstants())
                .map(constant -> JavaValues.nameOf((Enum<?>) constant))
                .toList();
        return new PropertyType.Choice(type.getSimpleName(), names, several);
    }

    private static @Nullable PropertyType group(Class<?> record, int depth) {
        List<Declaration> members = new ArrayList<>();
        for (RecordComponent component : record.getRecordComponents()) {
            PropertyType type = typeOf(component.getGenericType(), isFile(component), depth);
            if (type == null) {
                return null;
            }
            members.add(declare(component, component.getName(), type, null, JavaSources.of(record)));
        }
        return new PropertyType.Group(record.getSimpleName(), List.copyOf(members));
    }

    private static Declaration declare(
            AnnotatedElement member, String javaName, PropertyType type, @Nullable Object initial, Location owner) {
        Property property = member.getAnnotation(Property.class);
        boolean required = property != null && property.required();
        String description = property == null ? "" : property.description();
        return new Declaration(nameOf(member, javaName), type, initial, required, description, owner);
    }

    private static boolean isFile(AnnotatedElement member) {
        Property property = member.getAnnotation(Property.class);
        return property != null && property.file();
    }
}
