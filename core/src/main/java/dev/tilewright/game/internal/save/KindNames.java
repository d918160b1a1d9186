package dev.tilewright.game.internal.save;

import dev.tilewright.world.GameRandom;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.navigation.Chase;
import dev.tilewright.world.internal.navigation.Follow;
import dev.tilewright.world.internal.time.Scheduler;
import dev.tilewright.world.internal.ui.Dialogue;
import dev.tilewright.world.motion.Hit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Names the classes of which a field may hold several. A save never names a Java class, and can make none but these:
 * the engine's, and those that the sealed type of a field permits.
 */
public final class KindNames {
    private static final Map<String, Class<?>> OF_ENGINE = ofEngine();

    private KindNames() {}

    /** The class of that kind that the type can hold, if there is one. */
    public static @Nullable Class<?> find(String kind, Class<?> declared) {
        Class<?> own = OF_ENGINE.get(kind);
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
        for (Map.Entry<String, Class<?>> own : OF_ENGINE.entrySet()) {
            if (own.getValue() == type) {
                return own.getKey();
            }
        }
        boolean permitted = Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .anyMatch(Class::isSealed);
        return permitted ? type.getSimpleName() : "";
    }

    /** Saves hold these names for ever, as they do those of the classes' {@link Saved} fields. */
    private static Map<String, Class<?>> ofEngine() {
        Map<String, Class<?>> kinds = new HashMap<>(Scheduler.KINDS);
        kinds.put("dialogue", Dialogue.class);
        kinds.put("follow", Follow.class);
        kinds.put("chase", Chase.class);
        kinds.put("hit", Hit.class);
        kinds.put("random", GameRandom.class);
        return Map.copyOf(kinds);
    }
}
