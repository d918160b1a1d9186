package dev.tilewright.world.internal.widget;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The table that describes a widget, for the Lua Language Server. */
public final class WidgetDefinitions {
    private WidgetDefinitions() {}

    public static String text() {
        StringBuilder text = new StringBuilder(
                "---A widget: its kind, its properties, and the widgets inside it.\n---@class WidgetTable\n");
        text.append("---@field [integer] ")
                .append(choices(WidgetKind.names().stream()))
                .append("|WidgetTable|string|boolean|nil\n");
        for (WidgetProperty property : WidgetProperty.ALL) {
            List<String> kinds = WidgetKind.names().stream()
                    .filter(kind -> WidgetKind.named(kind).properties(false).containsKey(property.key))
                    .toList();
            String whose = kinds.isEmpty()
                    ? "a whole screen"
                    : kinds.size() == WidgetKind.names().size() ? "every widget" : String.join(", ", kinds);
            text.append("---@field %s? %s%s # Of %s.\n"
                    .formatted(property.key, typeOf(property), property.type.mayChange() ? "|function" : "", whose));
        }
        return text.toString();
    }

    private static String typeOf(WidgetProperty property) {
        return switch (property.type) {
            case TEXT -> "string|number";
            case STRING, NAME, COLOR -> "string";
            case FLAG, SWITCH -> "boolean";
            case NUMBER, SIZE -> "number";
            case SCALAR -> "string|number|boolean";
            case ALIGN -> choices(Stream.of("left", "center", "right"));
            case ANCHOR ->
                choices(Stream.of(
                        "center top bottom left right top-left top-right bottom-left bottom-right fill".split(" ")));
            case LIST, TABLE, BINDING -> "table";
            case HANDLER -> "function";
        };
    }

    private static String choices(Stream<String> names) {
        return names.collect(Collectors.joining("\"|\"", "\"", "\""));
    }
}
