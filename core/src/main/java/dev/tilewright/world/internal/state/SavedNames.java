package dev.tilewright.world.internal.state;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The two lists that are made from the engine's annotations, and that a test holds. */
public final class SavedNames {
    /** Each line is a class, a dot and a saved name, and then the first release that had it. */
    public static final String NAMES = "saved-names.txt";

    /** Each line is a {@link SavedKind} and its class. */
    public static final String KINDS = "saved-kinds.txt";

    private SavedNames() {}

    /** Whether 0.1 had it. Version 1 of the hash covers nothing else, so that old replays verify as the state grows. */
    public static boolean isOfFirstRelease(Class<?> owner, String name) {
        String release = Names.RELEASES.get(owner.getSimpleName() + "." + name);
        // The records of the API cannot grow, and games' own fields may hold any of them.
        return "0.1".equals(release)
                || (owner.isRecord()
                        && Modifier.isPublic(owner.getModifiers())
                        && !owner.getName().contains(".internal."));
    }

    static @Nullable Class<?> classOf(String kind) {
        String name = Kinds.CLASSES.get(kind);
        try {
            return name == null ? null : Class.forName(name);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(KINDS + " is out of date", e);
        }
    }

    private static Map<String, String> read(String list) {
        try (InputStream in = requireNonNull(SavedNames.class.getResourceAsStream(list), list)) {
            Map<String, String> pairs = new HashMap<>();
            for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
                pairs.put(line.substring(0, line.indexOf(' ')), line.substring(line.indexOf(' ') + 1));
            }
            return Map.copyOf(pairs);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class Names {
        static final Map<String, String> RELEASES = read(NAMES);
    }

    private static final class Kinds {
        static final Map<String, String> CLASSES = read(KINDS);
    }
}
