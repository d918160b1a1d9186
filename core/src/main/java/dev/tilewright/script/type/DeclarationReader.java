package dev.tilewright.script.type;

import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import dev.tilewright.script.bind.Bridge;
import dev.tilewright.script.bind.Tables;
import dev.tilewright.script.source.ScriptSource;
import dev.tilewright.world.Entity;
import dev.tilewright.world.property.Declaration;
import dev.tilewright.world.property.PropertyType;
import dev.tilewright.world.property.PropertyType.Plain;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Reads the {@code properties} of an {@code entity} call into the model that Java's types have too. */
final class DeclarationReader {
    private static final int DEEPEST = 16;

    /** A table with one of these describes a property. Any other table is itself the default. */
    private static final List<LuaString> MARKS =
            List.of(Strings.of("type"), Strings.of("default"), Strings.of("enum"), Strings.of("required"));

    private static final Map<String, String> SYNONYMS = Map.of(
            "boolean", "bool",
            "integer", "int",
            "number", "float",
            "text", "string",
            "colour", "color",
            "entity", "object",
            "table", "any");

    private static final List<String> OPTIONS = Option.names(Option.OF_PROPERTY);

    private final Bridge bridge;
    private final ScriptSource source;
    private final Problems problems;

    DeclarationReader(Bridge bridge, ScriptSource source, Problems problems) {
        this.bridge = bridge;
        this.source = source;
        this.problems = problems;
    }

    /** The declarations of a table. One with a mistake is reported and left out. */
    List<Declaration> read(Table properties, List<Declaration> inherited) {
        List<Declaration> declarations = new ArrayList<>();
        properties.forEach((key, written) -> {
            String name = key instanceof LuaString text ? Strings.text(text) : "";
            String path = "properties." + name;
            try {
                if (name.isEmpty()) {
                    throw new IllegalArgumentException("has no name; write each as in speed = 40");
                }
                // Before anything else walks it, this refuses a table that holds itself.
                snapshot(written, 0);
                declarations.add(declare(name, written, find(inherited, name), path, 0));
            } catch (IllegalArgumentException e) {
                String subject = name.isEmpty() ? "a property " : "the property " + Wording.quote(name) + " ";
                problems.error("bad-property", source.locate(path), subject + e.getMessage());
            }
        });
        return declarations;
    }

    private static @Nullable Declaration find(List<Declaration> declarations, String name) {
        for (Declaration declaration : declarations) {
            if (declaration.name().equals(name)) {
                return declaration;
            }
        }
        return null;
    }

    /** A subtype that names no type for an inherited property keeps the one that it had. */
    private Declaration declare(String name, LuaValue written, @Nullable Declaration earlier, String path, int depth) {
        Table options = optionsOf(written);
        LuaValue given = options == null ? written : options.rawget("default");
        boolean typed = options != null
                && !(options.rawget("type").isnil() && options.rawget("enum").isnil());
        PropertyType type = earlier != null && !typed ? earlier.type() : typeOf(written, path, depth);
        // Where the default is what declares a class, its members already hold all that it says.
        boolean declaresMembers = type instanceof PropertyType.Group
                && (earlier == null || typed)
                && (options == null || options.rawget("members").isnil());
        Object value = declaresMembers ? null : snapshot(given, 0);
        if (options != null) {
            checkOptions(options, path);
        }
        String description = options == null ? "" : text(options, "description");
        try {
            return new Declaration(
                    name,
                    type,
                    value == null && earlier != null && !typed ? earlier.defaultValue() : value,
                    options != null && options.rawget("required").toboolean(),
                    description.isEmpty() && earlier != null ? earlier.description() : description,
                    source.locate(path));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("has a default that " + e.getMessage(), e);
        }
    }

    private static @Nullable Table optionsOf(LuaValue written) {
        if (written instanceof Table table) {
            for (LuaString mark : MARKS) {
                if (!table.rawget(mark).isnil()) {
                    return table;
                }
            }
        }
        return null;
    }

    private void checkOptions(Table options, String path) {
        for (String option : Tables.names(options)) {
            if (!OPTIONS.contains(option)) {
                problems.warning(
                        "unknown-option",
                        source.locate(path + "." + option),
                        "a property has no option " + Wording.quote(option) + Wording.didYouMean(option, OPTIONS));
            }
        }
    }

    private PropertyType typeOf(LuaValue written, String path, int depth) {
        if (depth > DEEPEST) {
            throw tooDeep();
        }
        Table options = optionsOf(written);
        if (options == null) {
            return typeLike(written, path, depth);
        }
        String type = text(options, "type");
        if (!options.rawget("enum").isnil()) {
            return choice(options);
        }
        return type.isEmpty() ? typeLike(options.rawget("default"), path, depth) : named(type, options, path, depth);
    }

    private PropertyType named(String type, Table options, String path, int depth) {
        String name = SYNONYMS.getOrDefault(type, type);
        return switch (name) {
            case "bool", "int", "float", "string", "color", "file", "any" ->
                Plain.valueOf(name.toUpperCase(Locale.ROOT));
            case "object" -> new PropertyType.Reference(text(options, "of"), Entity.class);
            case "enum" -> choice(options);
            case "list" -> new PropertyType.ListOf(element(options.rawget("of"), path + ".of", depth + 1));
            case "class" ->
                options.rawget("members") instanceof Table members
                        ? group(text(options, "class"), members, path + ".members", depth)
                        : typeLike(options.rawget("default"), path, depth);
            default -> {
                String hint = Wording.didYouMean(type, Option.TYPES);
                throw new IllegalArgumentException("has the unknown type " + Wording.quote(type)
                        + (hint.isEmpty() ? "; the types are " + String.join(", ", Option.TYPES) : hint));
            }
        };
    }

    private PropertyType element(LuaValue of, String path, int depth) {
        return of instanceof LuaString type
                ? named(Strings.text(type), bridge.lua().newTable(), path, depth)
                : typeOf(of, path, depth);
    }

    /** The type that a default gives. */
    private PropertyType typeLike(LuaValue value, String path, int depth) {
        if (value instanceof Table table) {
            if (Tables.isList(table)) {
                LuaValue first = table.rawget(1);
                boolean alike = IntStream.rangeClosed(1, table.rawlen())
                        .allMatch(index -> table.rawget(index).type() == first.type());
                return new PropertyType.ListOf(
                        alike && !(first instanceof Table) ? typeLike(first, path, depth) : Plain.ANY);
            }
            return Tables.names(table).isEmpty() ? Plain.ANY : group("", table, path, depth);
        }
        return switch (value.type()) {
            case LuaValue.TBOOLEAN -> Plain.BOOL;
            case LuaValue.TNUMBER -> Plain.FLOAT;
            case LuaValue.TSTRING -> Plain.STRING;
            default -> Plain.ANY;
        };
    }

    private PropertyType group(String name, Table members, String path, int depth) {
        List<Declaration> declarations = new ArrayList<>();
        for (String member : Tables.names(members)) {
            try {
                declarations.add(declare(member, members.rawget(member), null, path + "." + member, depth + 1));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(
                        "has a member " + Wording.quote(member) + " that " + e.getMessage(), e);
            }
        }
        return new PropertyType.Group(name, List.copyOf(declarations));
    }

    private PropertyType choice(Table options) {
        if (!(bridge.toJava(options.rawget("enum")) instanceof List<?> values)
                || !values.stream().allMatch(String.class::isInstance)) {
            throw new IllegalArgumentException("needs a list of names, as in enum = { \"calm\", \"angry\" }");
        }
        return new PropertyType.Choice(
                text(options, "class"),
                values.stream().map(String.class::cast).distinct().toList(),
                options.rawget("several").toboolean());
    }

    private static String text(Table options, String option) {
        LuaValue value = options.rawget(option);
        if (!value.isnil() && !(value instanceof LuaString)) {
            throw new IllegalArgumentException("needs text as its " + option + ", but has a " + value.typename());
        }
        return value instanceof LuaString text ? Strings.text(text) : "";
    }

    /** A default as plain Java values, so that each entity gets tables of its own. */
    private @Nullable Object snapshot(LuaValue value, int depth) {
        if (depth > DEEPEST) {
            throw tooDeep();
        }
        bridge.lua().charge(16);
        if (value.isfunction() || value.isthread() || (value instanceof Table table && table.host != null)) {
            throw new IllegalArgumentException("has a default that Tiled cannot hold; set such a field in init");
        }
        if (!(value instanceof Table table)) {
            return bridge.toJava(value);
        }
        Map<@Nullable Object, @Nullable Object> members = new LinkedHashMap<>();
        table.forEach((key, member) -> members.put(snapshot(key, depth + 1), snapshot(member, depth + 1)));
        return Tables.isList(table) ? new ArrayList<>(members.values()) : members;
    }

    private static IllegalArgumentException tooDeep() {
        return new IllegalArgumentException("is nested more than " + DEEPEST + " deep");
    }
}
