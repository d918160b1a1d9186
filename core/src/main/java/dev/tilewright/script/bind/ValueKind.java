package dev.tilewright.script.bind;

import dev.tilewright.tiled.Color;

/** The sorts of value that Java types are to scripts. */
public enum ValueKind {
    NUMBER("a number"),
    WHOLE("a whole number"),
    TRUTH("true or false"),
    TEXT("text"),
    COLOR("a colour such as \"#ff8800\""),
    CHOICE("text"),
    LIST("a list"),
    MAP("a table"),
    RECORD("a table"),
    FUNCTION("a function"),
    HOST("an object"),
    ANY("a value");

    /** What an error calls it. */
    final String words;

    ValueKind(String words) {
        this.words = words;
    }

    public static ValueKind of(Class<?> type) {
        return switch (type.getName()) {
            case "double", "float", "java.lang.Double", "java.lang.Float", "java.lang.Number" -> NUMBER;
            case "int", "long", "java.lang.Integer", "java.lang.Long" -> WHOLE;
            case "boolean", "java.lang.Boolean" -> TRUTH;
            case "java.lang.String", "java.lang.CharSequence" -> TEXT;
            case "java.util.List", "java.util.Set", "java.util.Collection", "java.lang.Iterable" -> LIST;
            case "java.util.Map" -> MAP;
            case "java.lang.Object" -> ANY;
            default -> {
                if (type == Color.class || type.isArray()) {
                    yield type.isArray() ? LIST : COLOR;
                }
                if (type.isEnum() || type.isRecord()) {
                    yield type.isEnum() ? CHOICE : RECORD;
                }
                yield LuaCallbacks.canMake(type) ? FUNCTION : HOST;
            }
        };
    }
}
