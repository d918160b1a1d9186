package dev.tilewright.script.definitions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.tilewright.script.definitions.ApiClass.ApiMethod;
import dev.tilewright.script.definitions.ApiClass.Value;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.stream.Collectors;

/** Definitions for the Lua Language Server. */
public final class Definitions {
    static final String RESOURCE = "tilewright.lua";

    private Definitions() {}

    /** A file that defines the engine's whole API. It is made ahead of time, since it takes the sources' Javadoc. */
    public static String ofEngine() {
        return resource(RESOURCE);
    }

    /** A file that defines the module {@code tilewright.data}. */
    public static String ofDataModule() {
        return resource("data.lua");
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(Definitions.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The definition of a class, for a file that begins with {@code ---@meta}. */
    public static String of(ApiClass type) {
        StringBuilder text = new StringBuilder(comment(type.doc()));
        text.append("---@class " + type.name() + (type.parent().isEmpty() ? "" : ": " + type.parent()) + "\n");
        for (Value field : type.fields()) {
            String doc = field.doc().replaceAll("\\s+", " ") + (field.writable() ? "" : " Read-only.");
            text.append(("---@field " + field.name() + " " + field.type() + (doc.isBlank() ? "" : " # " + doc.strip()))
                    + "\n");
        }
        String table = type.global().isEmpty() ? type.name() : type.global();
        if (!type.global().isEmpty() || !type.methods().isEmpty()) {
            text.append((type.global().isEmpty() ? "local " : "") + table + " = {}\n");
        }
        type.methods().forEach(method -> text.append('\n').append(function(table + ":", method)));
        return text.toString();
    }

    /** The definition of a function, whose name follows the prefix. */
    static String function(String prefix, ApiMethod call) {
        StringBuilder text = new StringBuilder(comment(call.doc()));
        call.parameters()
                .forEach(parameter -> text.append("---@param " + parameter.name() + " " + parameter.type() + "\n"));
        if (!call.result().isEmpty()) {
            text.append("---@return " + call.result() + "\n");
        }
        return text + "function " + prefix + call.name() + "(" + call.parameterNames() + ") end\n";
    }

    private static String comment(String doc) {
        return doc.lines().map(line -> "---" + line + "\n").collect(Collectors.joining());
    }
}
