package dev.tilewright.check.internal.editors;

import dev.tilewright.world.EntityRegistry;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.types.PropertyConverter;
import dev.tilewright.world.property.Declaration;
import dev.tilewright.world.property.PropertyType;
import dev.tilewright.world.property.PropertyType.Choice;
import dev.tilewright.world.property.PropertyType.Group;
import dev.tilewright.world.property.PropertyType.ListOf;
import dev.tilewright.world.property.PropertyType.Plain;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A game's entity types as the classes and enums of a Tiled project, in JSON and still without ids. */
final class TiledTypes {
    private static final List<String> COLORS = List.of(
            "#ffe4572e", "#fff3a712", "#ffa8c686", "#ff29bf12", "#ff17bebb", "#ff4f86f7", "#ff9b5de5", "#fff15bb5");

    private final Map<String, Map<String, Object>> byName = new LinkedHashMap<>();
    private final EntityRegistry registry;
    private final Predicate<Map<String, Object>> clashes;
    private final String wayToGame;

    /**
     * @param clashes whether the designer has a different type by the name of this one
     * @param wayToGame what leads from the project's folder to the game's, such as {@code ../}
     */
    private TiledTypes(EntityRegistry registry, Predicate<Map<String, Object>> clashes, String wayToGame) {
        this.registry = registry;
        this.clashes = clashes;
        this.wayToGame = wayToGame;
    }

    /** Each type comes after those that its members have. */
    static List<Map<String, Object>> of(
            EntityRegistry registry, Predicate<Map<String, Object>> clashes, String wayToGame) {
        TiledTypes types = new TiledTypes(registry, clashes, wayToGame);
        for (TypeDefinition type : registry.types()) {
            Map<String, Object> json = types.classOf(type.name(), type.properties(), List.of("object", "tile"));
            json.put("name", type.name());
            json.put("color", COLORS.get(Math.floorMod(type.name().hashCode(), COLORS.size())));
            types.byName.put(type.name(), json);
        }
        return List.copyOf(types.byName.values());
    }

    private Map<String, Object> classOf(String place, List<Declaration> declarations, List<String> uses) {
        List<Map<String, Object>> members = new ArrayList<>();
        for (Declaration declared : declarations.stream()
                .sorted(Comparator.comparing(Declaration::name))
                .toList()) {
            // Tiled has no type for "anything", so such a member is the designer's to add.
            if (declared.type() != Plain.ANY) {
                Map<String, Object> member =
                        typed(declared.type(), declared.defaultValue(), place + "." + declared.name());
                member.put("name", declared.name());
                members.add(member);
            }
        }
        return new TreeMap<>(
                Map.of("type", "class", "members", members, "useAs", uses, "color", "#ffa0a0a4", "drawFill", true));
    }

    /** A value with its type. The place, such as {@code slime.mood}, names an enum or class that has no name. */
    private Map<String, Object> typed(PropertyType type, @Nullable Object value, String place) {
        Map<String, Object> json = new TreeMap<>(Map.of("type", kindOf(type), "value", valueOf(type, value, place)));
        if (type instanceof Choice choice) {
            Map<String, Object> definition = Map.of(
                    "type",
                    "enum",
                    "storageType",
                    "string",
                    "values",
                    choice.values(),
                    "valuesAsFlags",
                    choice.several());
            json.put("propertyType", define(definition, choice.name(), place));
        } else if (type instanceof Group group) {
            String inner = group.name().isEmpty() ? place : group.name();
            json.put("propertyType", define(classOf(inner, group.members(), List.of("property")), group.name(), place));
        }
        return json;
    }

    /** Returns the name that it gets, which is the wanted one unless that stands for something else. */
    private String define(Map<String, Object> definition, String wanted, String place) {
        Map<String, Object> json = new TreeMap<>(definition);
        for (int attempt = wanted.isEmpty() ? 1 : 0; ; attempt++) {
            String name = attempt == 0 ? wanted : attempt == 1 ? place : place + attempt;
            json.put("name", name);
            boolean isEntity =
                    registry.find(name).filter(type -> type.name().equals(name)).isPresent();
            if (!isEntity
                    && !clashes.test(json)
                    && byName.computeIfAbsent(name, unused -> json).equals(json)) {
                return name;
            }
        }
    }

    private static String kindOf(PropertyType type) {
        if (type instanceof Plain plain) {
            return plain == Plain.ANY ? "string" : plain.name().toLowerCase(Locale.ROOT);
        }
        return type instanceof Choice
                ? "string"
                : type instanceof Group ? "class" : type instanceof ListOf ? "list" : "object";
    }

    private Object valueOf(PropertyType type, @Nullable Object value, String place) {
        if (type instanceof ListOf list && value instanceof List<?> items) {
            // One that is empty to begin with needs the type of its items all the same.
            typed(list.element(), PropertyConverter.convert(list.element(), null), place);
            return items.stream()
                    .map(item -> typed(list.element(), item, place))
                    .toList();
        }
        if (type instanceof Group group && value instanceof Map<?, ?> given) {
            Map<String, Object> changed = new TreeMap<>();
            for (Declaration member : group.members()) {
                Object own = given.get(member.name());
                if (member.type() != Plain.ANY && !Objects.equals(own, member.defaultValue())) {
                    changed.put(member.name(), valueOf(member.type(), own, place + "." + member.name()));
                }
            }
            return changed;
        }
        if (type instanceof Choice && value instanceof List<?> names) {
            return names.stream().map(String::valueOf).collect(Collectors.joining(","));
        }
        if (type instanceof PropertyType.Reference) {
            return 0;
        }
        if (value instanceof Double number && type == Plain.FLOAT) {
            // JSON has no infinity.
            double finite = Math.max(-Double.MAX_VALUE, Math.min(number, Double.MAX_VALUE));
            return finite == (int) finite ? BigDecimal.valueOf((int) finite) : BigDecimal.valueOf(finite);
        }
        String text = Objects.toString(value, "");
        return value != null && (type == Plain.INT || type == Plain.BOOL)
                ? value
                : type == Plain.FILE && !text.isEmpty() ? wayToGame + text : text;
    }
}
