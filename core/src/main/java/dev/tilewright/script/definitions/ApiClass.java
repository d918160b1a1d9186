package dev.tilewright.script.definitions;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A kind of object as scripts see it. Types are in the notation of the Lua Language Server.
 *
 * @param parent the class that it extends, or the empty text
 * @param global the global that is one, or the empty text
 */
public record ApiClass(
        String name, String parent, String global, String doc, List<Value> fields, List<ApiMethod> methods) {
    /** A field or a parameter. The name of one that takes all further arguments is {@code ...}. */
    public record Value(String name, String type, boolean writable, String doc) {}

    /** A function or a method. If it returns nothing, the result is the empty text. */
    public record ApiMethod(String name, List<Value> parameters, String result, boolean query, String doc) {
        public String parameterNames() {
            return parameters.stream().map(Value::name).collect(Collectors.joining(", "));
        }

        public String typedParameters() {
            return parameters.stream()
                    .map(parameter -> parameter.name() + ": " + parameter.type())
                    .collect(Collectors.joining(", "));
        }
    }
}
