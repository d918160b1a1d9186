package dev.tilewright.game.internal.save.read;

import dev.tilewright.tiled.Color;
import org.jspecify.annotations.Nullable;

/** Reads numbers, text and truth values as a Java type, where nothing is lost by that. */
final class Scalars {
    private Scalars() {}

    static @Nullable Object read(@Nullable Object written, Class<?> type) {
        if (written instanceof Number number) {
            return number(number, type);
        }
        if (written instanceof String text && type != String.class) {
            return text(text, type);
        }
        if (type.isPrimitive() && !(type == boolean.class && written instanceof Boolean)) {
            throw misfit(type);
        }
        return written;
    }

    static IllegalArgumentException misfit(Class<?> type) {
        return new IllegalArgumentException("does not fit the type that it has now, " + type.getSimpleName());
    }

    private static Object number(Number number, Class<?> type) {
        if (type == double.class || type.isAssignableFrom(Double.class)) {
            return number instanceof Double ? number : (Object) number.doubleValue();
        }
        if (type == float.class || type == Float.class) {
            return number.floatValue();
        }
        long whole = number.longValue();
        if (number instanceof Long || number.doubleValue() == (double) whole) {
            if (type == long.class || type == Long.class) {
                return whole;
            } else if ((type == int.class || type == Integer.class) && whole == (int) whole) {
                return (int) whole;
            } else if ((type == short.class || type == Short.class) && whole == (short) whole) {
                return (short) whole;
            } else if ((type == byte.class || type == Byte.class) && whole == (byte) whole) {
                return (byte) whole;
            }
        }
        throw misfit(type);
    }

    private static Object text(String text, Class<?> type) {
        if (type.isInstance(text)) {
            return text;
        }
        if (type == Color.class) {
            return text.isEmpty() ? Color.UNSET : Color.parse(text).orElseThrow(() -> misfit(type));
        }
        if ((type == char.class || type == Character.class) && text.length() == 1) {
            return text.charAt(0);
        }
        Object alike = null;
        for (Object constant : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
            String name = ((Enum<?>) constant).name();
            if (name.equals(text) || (alike == null && name.equalsIgnoreCase(text))) {
                alike = constant;
            }
        }
        if (alike == null) {
            throw misfit(type);
        }
        return alike;
    }
}
