package dev.tilewright.world.internal.types;

import dev.tilewright.world.EntityType;
import dev.tilewright.world.GameSystem;
import java.text.Normalizer;
import java.util.Locale;

/** The rule by which names of types are compared. */
public final class TypeNames {
    /** What the names of the types of systems begin with. */
    public static final String SYSTEMS = "systems/";

    private TypeNames() {}

    public static boolean isSystem(String type) {
        return type.startsWith(SYSTEMS);
    }

    /** The same text for all spellings that differ in letter case, spaces, {@code -} and {@code _}. */
    public static String key(String name) {
        if (isKey(name)) {
            return name;
        }
        String folded = Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
        StringBuilder key = new StringBuilder(folded.length());
        for (int i = 0; i < folded.length(); i++) {
            char c = folded.charAt(i);
            if (c != '-' && c != '_' && !Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
                key.append(c);
            }
        }
        return key.toString();
    }

    /** The name of the type that a class stands for. */
    public static String of(Class<?> type) {
        return (GameSystem.class.isAssignableFrom(type) ? SYSTEMS : "") + ownName(type);
    }

    private static String ownName(Class<?> type) {
        EntityType annotation = type.getAnnotation(EntityType.class);
        return annotation != null && !annotation.value().isEmpty()
                ? annotation.value()
                : type.getSimpleName()
                        .replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})", "_")
                        .toLowerCase(Locale.ROOT);
    }

    private static boolean isKey(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if ((c < 'a' || c > 'z') && (c < '0' || c > '9')) {
                return false;
            }
        }
        return true;
    }
}
