package dev.tilewright.script.type;

import dev.tilewright.problem.Wording;
import java.util.List;
import java.util.stream.Collectors;

/** A key that a declaration may have. Reading, completion and the reference all go by these lists. */
public record Option(String name, String luaType, String meaning) {
    /** What the option {@code type} may be. */
    static final List<String> TYPES =
            List.of("bool", "int", "float", "string", "color", "file", "object", "enum", "class", "list", "any");

    /** Those of the table that {@code entity} takes. */
    public static final List<Option> OF_ENTITY = List.of(
            new Option(
                    "properties",
                    "table<string, PropertyOptions|boolean|number|string|table>",
                    "What a designer can set in Tiled, each as its default or as a table of options."),
            new Option("extends", "string", "The type whose properties and methods it inherits, in Lua or Java."),
            new Option(
                    "overrides",
                    "boolean",
                    "Whether it takes the place of the earlier type of its name, and extends it."),
            new Option("persistent", "boolean", "Whether its entities travel from map to map."),
            new Option("aliases", "string[]", "Earlier names, which maps and saves may still use."),
            new Option("unsaved", "string[]", "The fields that saves leave out."),
            new Option(
                    "version",
                    "integer",
                    "The version of what its entities keep, so that older saves can be migrated."));

    /** Those of a property. */
    public static final List<Option> OF_PROPERTY = List.of(
            new Option(
                    "type",
                    TYPES.stream().map(Wording::quote).collect(Collectors.joining("|")),
                    "What values it takes. Without this, the default gives the type."),
            new Option("default", "any", "Its value where none is given."),
            new Option("required", "boolean", "Whether it is an error to give none."),
            new Option("description", "string", "What it is for."),
            new Option("enum", "string[]", "The names to choose from."),
            new Option("several", "boolean", "Whether any number of an enum's names may be chosen, as a list."),
            new Option("of", "string|PropertyOptions", "The entity type of an object, or the type of a list's items."),
            new Option("members", "table<string, any>", "The members of a class, declared as properties are."),
            new Option("class", "string", "What Tiled calls the enum or the class."));

    static List<String> names(List<Option> options) {
        return options.stream().map(Option::name).toList();
    }
}
