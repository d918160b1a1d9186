package dev.tilewright.script.definitions;

import dev.tilewright.script.definitions.ApiClass.ApiMethod;
import dev.tilewright.script.definitions.ApiClass.Value;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the API as a page of the manual. */
final class Reference {
    private final StringBuilder page = new StringBuilder();

    private Reference() {}

    static String of(Api api) {
        Reference reference = new Reference();
        List<ApiClass> classes =
                Stream.concat(api.classes.stream(), api.options.stream()).toList();
        reference.page.append("""
                # Lua API

                Everything that scripts can use beside [Lua's own library](lua-runtime.md). [Scripting](scripting.md) shows how
                it fits together. Colours are text, `"#rrggbb"` or `"#aarrggbb"`, and files are paths from the game's folder.
                A type that ends in `?` may be nil. `draw` and `hud` may read any field, and call the methods marked †.

                This page and the definitions for editors are made from the Javadoc of the members marked `@Exposed`, by
                `%s`.

                """.formatted(ApiDocuments.COMMAND));
        reference.page.append(classes.stream()
                .map(type -> "[" + title(type) + "](#" + title(type).toLowerCase(Locale.ROOT) + ")")
                .collect(Collectors.joining(" · ", "", "\n")));
        reference.page.append("\n## Functions\n");
        reference.calls("Function", Api.FUNCTIONS);
        reference.page.append("\n## Callbacks\n\nThe engine calls those that a type has.\n");
        reference.calls("Callback", api.callbacks);
        classes.forEach(reference::section);
        return reference.page.toString();
    }

    private static String title(ApiClass type) {
        return type.global().isEmpty() ? type.name() : type.global();
    }

    private void section(ApiClass type) {
        page.append("\n## " + title(type) + "\n\n" + type.doc());
        if (!type.parent().isEmpty()) {
            page.append(" It also has all that [%s](#%s) has."
                    .formatted(type.parent(), type.parent().toLowerCase(Locale.ROOT)));
        }
        page.append(type.fields().isEmpty() ? "\n" : "\n\n| Field | Type | Meaning |\n|---|---|---|\n");
        for (Value field : type.fields()) {
            row(
                    code(field.name().replace("?", "")),
                    code(field.type()) + (field.writable() ? "" : ", read-only"),
                    field.doc());
        }
        calls("Method", type.methods());
    }

    private void calls(String heading, List<ApiMethod> calls) {
        if (!calls.isEmpty()) {
            page.append("\n| " + heading + " | Returns | Meaning |\n|---|---|---|\n");
        }
        for (ApiMethod call : calls) {
            row(
                    code(call.name() + "(" + call.typedParameters() + ")") + (call.query() ? " †" : ""),
                    code(call.result()),
                    call.doc());
        }
    }

    private void row(String... cells) {
        page.append(Stream.of(cells)
                .map(cell -> cell.replace("|", "\\|").replaceAll("\\s+", " "))
                .collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    private static String code(String text) {
        return text.isEmpty() ? "" : "`" + text + "`";
    }
}
