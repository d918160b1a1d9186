package dev.tilewright.script.definitions;

import dev.tilewright.script.bind.ValueKind;
import dev.tilewright.world.internal.types.JavaValues;
import dev.tilewright.world.property.PropertyType;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the Lua Language Server calls the values that Java types and properties have in scripts. */
public final class LuaTypeNames {
    private final Set<Class<?>> mentioned = new LinkedHashSet<>();

    public static String of(PropertyType type) {
        if (type instanceof PropertyType.Choice choice) {
            return choice.several() ? listOf(union(choice.values())) : union(choice.values());
        }
        if (type instanceof PropertyType.ListOf list) {
            return listOf(of(list.element()));
        }
        if (type instanceof PropertyType.Group group) {
            return group.members().stream()
                    .map(member -> "[" + literal(member.name()) + "]: " + of(member.type()))
                    .collect(Collectors.joining(", ", "{ ", " }"));
        }
        if (!(type instanceof PropertyType.Plain plain)) {
            return "Entity?";
        }
        return switch (plain) {
            case BOOL -> "boolean";
            case INT -> "integer";
            case FLOAT -> "number";
            case STRING, FILE -> "string";
            case COLOR -> "string?";
            case ANY -> "any";
        };
    }

    /** The classes and records that the names so far refer to. */
    public Set<Class<?>> mentioned() {
        return mentioned;
    }

    String of(AnnotatedType type) {
        String name = unlessNil(type);
        return type.isAnnotationPresent(Nullable.class) ? orNil(name) : name;
    }

    private String unlessNil(AnnotatedType type) {
        if (type instanceof AnnotatedWildcardType wildcard) {
            return of(wildcard.getAnnotatedUpperBounds()[0]);
        }
        if (type instanceof AnnotatedArrayType array) {
            return listOf(of(array.getAnnotatedGenericComponentType()));
        }
        List<String> arguments = type instanceof AnnotatedParameterizedType generic
                ? Stream.of(generic.getAnnotatedActualTypeArguments())
                        .map(this::of)
                        .toList()
                : List.of("any");
        String last = arguments.get(arguments.size() - 1);
        Class<?> raw = JavaValues.classOf(type.getType());
        if (raw == Optional.class) {
            return orNil(last);
        }
        return switch (ValueKind.of(raw)) {
            case NUMBER -> "number";
            case WHOLE -> "integer";
            case TRUTH -> "boolean";
            case TEXT, COLOR -> "string";
            case CHOICE ->
                union(Stream.of(raw.getEnumConstants())
                        .map(constant -> String.valueOf(JavaValues.toShared(constant)))
                        .toList());
            case LIST -> listOf(last);
            case MAP -> "table<string, " + last + ">";
            case FUNCTION -> "function";
            case ANY -> "any";
            case RECORD, HOST -> {
                mentioned.add(raw);
                yield raw.getSimpleName();
            }
        };
    }

    private static String orNil(String type) {
        return type.equals("any") ? type : type.contains("|") ? type + "|nil" : type + "?";
    }

    private static String listOf(String item) {
        return (item.contains("|") || item.endsWith("?") ? "(" + item + ")" : item) + "[]";
    }

    private static String union(List<String> names) {
        return names.stream().map(LuaTypeNames::literal).collect(Collectors.joining("|"));
    }

    /** An annotation is a comment, so all that a user's text must not do is end the line or the quotes. */
    public static String literal(String text) {
        return '"' + text.replaceAll("[\"\\\\]", "\\\\$0").replaceAll("\\p{Cntrl}", " ") + '"';
    }
}
