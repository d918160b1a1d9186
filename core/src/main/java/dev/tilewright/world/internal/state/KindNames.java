package dev.tilewright.world.internal.state;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Names the classes of which a field may hold several. A save never names a Java class, and can make none but these:
 * the engine's, and those that the sealed type of a field permits.
 */
public final class KindNames {

    private KindNames() {}

    /** The class of that kind that the type can hold, if there is one. */
    public static @Nullable Class<?> find(String kind, Class<?> declared) {
        Class<?> own = SavedNames.classOf(kind);
        if (own != null && declared.isAssignableFrom(own)) {
            return own;
        }
        if (SavedClass.of(declared).kind().equals(kind)) {
            return declared;
        }
        for (Class<?> permitted : declared.isSealed() ? declared.getPermittedSubclasses() : new Class<?>[0]) {
            Class<?> found = find(kind, permitted);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    static String nameOf(Class<?> type) {
        SavedKind own = type.getAnnotation(SavedKind.class);
        if (own != null) {
            return own.value();
        }
        boolean permitted = Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .anyMatch(Class::isSealed);
        return permitted ? type.getSimpleName() : "";
    }
}
