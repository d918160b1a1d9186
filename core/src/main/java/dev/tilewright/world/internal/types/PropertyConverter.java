package dev.tilewright.world.internal.types;

import dev.tilewright.files.GamePaths;
import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.Entity;
import dev.tilewright.world.property.Declaration;
import dev.tilewright.world.property.PropertyType;
import dev.tilewright.world.property.PropertyType.Choice;
import dev.tilewright.world.property.PropertyType.Group;
import dev.tilewright.world.property.PropertyType.ListOf;
import dev.tilewright.world.property.PropertyType.Plain;
import dev.tilewright.world.property.PropertyType.Reference;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns a value into one of a property's type, where there is no doubt what is meant. */
public final class PropertyConverter {
    private static final String NUMERAL = "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?";

    private PropertyConverter() {}

    /** A misfit is thrown as IllegalArgumentException, in words that follow a name: "must be a number, but is …". */
    public static @Nullable Object convert(PropertyType type, @Nullable Object value) {
        if (value == null) {
            return blank(type);
        }
        if (type instanceof Choice choice) {
            return choice.several() ? choices(choice, value) : choice(choice, value);
        }
        if (type instanceof Reference reference) {
            return reference(reference, value);
        }
        if (type instanceof Group group) {
            return group(group, value);
        }
        if (type instanceof ListOf list) {
            return list(list, value);
        }
        return plain((Plain) type, value);
    }

    /** A value as a message names it. */
    public static String describe(@Nullable Object value) {
        if (value instanceof String text) {
            return Wording.quote(text);
        }
        if (value instanceof Number number) {
            return numeral(number);
        }
        if (value instanceof Collection<?> || value instanceof Map<?, ?>) {
            return value instanceof Map<?, ?> ? "a table" : "a list";
        }
        return value == null ? "nothing" : value.toString();
    }

    private static @Nullable Object blank(PropertyType type) {
        if (type instanceof Choice choice) {
            return choice.several() ? List.of() : choice.values().get(0);
        }
        if (type instanceof Plain plain) {
            return switch (plain) {
                case BOOL -> false;
                case INT -> (Object) 0;
                case FLOAT -> 0.0;
                case STRING, FILE -> "";
                case COLOR, ANY -> null;
            };
        }
        return type instanceof Group group ? group(group, Map.of()) : type instanceof ListOf ? List.of() : null;
    }

    private static @Nullable Object plain(Plain type, Object value) {
        return switch (type) {
            case BOOL -> bool(value);
            case INT -> whole(value);
            case FLOAT -> number(value, "a number");
            case STRING -> text(value);
            case COLOR -> color(value);
            case FILE -> {
                if (value instanceof String path) {
                    yield GamePaths.normalize(path);
                }
                throw misfit("a file", value);
            }
            case ANY -> value;
        };
    }

    private static Object bool(Object value) {
        String word = value instanceof String text ? text.strip().toLowerCase(Locale.ROOT) : "";
        if (value instanceof Boolean || word.equals("true") || word.equals("false")) {
            return value instanceof Boolean ? value : word.equals("true");
        }
        throw misfit("true or false", value);
    }

    private static Object whole(Object value) {
        double number = number(value, "a whole number");
        if (number == (int) number) {
            return (int) number;
        }
        if (number == Math.rint(number) && Math.abs(number) < 0x1p63) {
            return value instanceof Long ? value : (Object) (long) number;
        }
        throw misfit("a whole number", value);
    }

    private static double number(Object value, String wanted) {
        if (value instanceof Number number && !Double.isNaN(number.doubleValue())) {
            return number instanceof Float ? Double.parseDouble(number.toString()) : number.doubleValue();
        }
        if (value instanceof String text && text.length() < 400 && text.strip().matches(NUMERAL)) {
            return Double.parseDouble(text.strip());
        }
        throw misfit(wanted, value);
    }

    private static String text(Object value) {
        if (value instanceof String || value instanceof Boolean || value instanceof Color) {
            return value.toString();
        }
        if (value instanceof Number number) {
            return numeral(number);
        }
        throw misfit("text", value);
    }

    private static String numeral(Number number) {
        double value = number.doubleValue();
        return Math.abs(value) < 1e21
                ? new BigDecimal(number.toString()).stripTrailingZeros().toPlainString()
                : number.toString();
    }

    private static @Nullable Color color(Object value) {
        if (value instanceof Color color) {
            return color.isSet() ? color : null;
        }
        if (value instanceof String text) {
            return text.isEmpty() ? null : Color.parse(text.strip()).orElseThrow(() -> notAColor(value));
        }
        throw notAColor(value);
    }

    private static IllegalArgumentException notAColor(Object value) {
        return misfit("a colour such as #ff8800", value);
    }

    private static String choice(Choice choice, Object value) {
        String given = value instanceof Number number ? numeral(number) : value.toString();
        if (choice.values().contains(given)) {
            return given;
        }
        List<String> alike = choice.values().stream()
                .filter(name -> TypeNames.key(name).equals(TypeNames.key(given)))
                .toList();
        if (alike.size() == 1) {
            return alike.get(0);
        }
        String names = choice.values().stream().map(Wording::quote).collect(Collectors.joining(", "));
        throw new IllegalArgumentException(
                "must be one of " + names + ", but is " + describe(value) + Wording.didYouMean(given, choice.values()));
    }

    private static List<String> choices(Choice choice, Object value) {
        Collection<?> given = value instanceof String text
                ? Arrays.stream(text.split(",")).filter(name -> !name.isBlank()).toList()
                : items(value);
        return given.stream()
                .map(name -> choice(choice, String.valueOf(name)))
                .distinct()
                .toList();
    }

    private static Entity reference(Reference reference, Object value) {
        if (value instanceof Entity entity
                && reference.entityClass().isInstance(entity)
                && (reference.type().isEmpty() || entity.is(reference.type()))) {
            return entity;
        }
        String type =
                reference.entityClass() == Entity.class ? reference.type() : TypeNames.of(reference.entityClass());
        throw misfit(type.isEmpty() ? "an object" : "an object of the type " + Wording.quote(type), value);
    }

    private static Map<String, @Nullable Object> group(Group group, Object value) {
        if (!(value instanceof Map<?, ?>) && !List.of().equals(value)) {
            throw misfit("a class with members", value);
        }
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> given) {
            given.forEach((name, member) -> members.put(String.valueOf(name), member));
        }
        for (Declaration member : group.members()) {
            Object given = members.get(member.name());
            try {
                members.put(member.name(), given == null ? member.defaultValue() : convert(member.type(), given));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(
                        "has a member " + Wording.quote(member.name()) + " that " + e.getMessage(), e);
            }
        }
        return Collections.unmodifiableMap(members);
    }

    private static List<@Nullable Object> list(ListOf list, Object value) {
        List<@Nullable Object> items = new ArrayList<>();
        for (Object item : items(value)) {
            try {
                items.add(convert(list.element(), item));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("has an item " + (items.size() + 1) + " that " + e.getMessage(), e);
            }
        }
        return Collections.unmodifiableList(items);
    }

    /** An empty table of a script is a list as much as it is a map. */
    private static Collection<?> items(Object value) {
        if (value instanceof Collection<?> items) {
            return items;
        }
        if (value instanceof Map<?, ?> table && table.isEmpty()) {
            return List.of();
        }
        throw misfit("a list", value);
    }

    private static IllegalArgumentException misfit(String wanted, Object value) {
        return new IllegalArgumentException("must be " + wanted + ", but is " + describe(value));
    }
}
