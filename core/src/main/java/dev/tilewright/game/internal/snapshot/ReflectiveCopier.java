package dev.tilewright.game.internal.snapshot;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The copier of a class that has few objects. */
final class ReflectiveCopier extends FieldCopier {
    private final List<Field> primitives;
    private final List<Field> objects;

    ReflectiveCopier(List<Field> primitives, List<Field> objects) {
        this.primitives = primitives;
        this.objects = objects;
    }

    @Override
    void read(Object from, long[] words, int word, @Nullable Object[] references, int reference) {
        try {
            for (int i = 0; i < primitives.size(); i++) {
                Field field = primitives.get(i);
                Class<?> type = field.getType();
                words[word + i] = type == double.class || type == float.class
                        ? Double.doubleToLongBits(field.getDouble(from))
                        : type == boolean.class ? (field.getBoolean(from) ? 1 : 0) : field.getLong(from);
            }
            for (int i = 0; i < objects.size(); i++) {
                references[reference + i] = objects.get(i).get(from);
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    void write(Object to, long[] words, int word, @Nullable Object[] references, int reference) {
        for (int i = 0; i < primitives.size(); i++) {
            set(primitives.get(i), to, box(words[word + i], primitives.get(i).getType()));
        }
        for (int i = 0; i < objects.size(); i++) {
            set(objects.get(i), to, references[reference + i]);
        }
    }

    private static Object box(long word, Class<?> type) {
        return switch (type.getName()) {
            case "double" -> Double.longBitsToDouble(word);
            case "float" -> (float) Double.longBitsToDouble(word);
            case "boolean" -> word != 0;
            case "long" -> word;
            case "int" -> (int) word;
            case "char" -> (char) word;
            case "short" -> (short) word;
            default -> (byte) word;
        };
    }

    private static void set(Field field, Object owner, @Nullable Object value) {
        try {
            if (!Modifier.isFinal(field.getModifiers())) {
                field.set(owner, value);
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
