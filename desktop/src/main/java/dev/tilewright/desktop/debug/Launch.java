package dev.tilewright.desktop.debug;

import dev.tilewright.game.GameSetup;
import dev.tilewright.game.Play;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of the request {@code launch}.
 *
 * @param ticks after how many the game ends, or null for no limit
 */
public record Launch(
        Path program,
        boolean headless,
        @Nullable Long ticks,
        @Nullable Path replay,
        @Nullable Path load,
        @Nullable Long seed,
        List<Path> mods,
        boolean watch,
        boolean stopOnEntry,
        boolean noDebug) {

    /** Makes the game that a launch names, as the command line would. */
    public interface Launcher {
        /** Checks the launch without running any script, and throws if it is wrong. */
        GameSetup setup(Launch launch);

        Play start(Launch launch, GameSetup setup);
    }

    static Launch of(Map<String, ?> arguments) {
        Path program = RequestException.required(path(arguments, "program"), "program");
        Long ticks = whole(arguments, "ticks");
        if (ticks != null && ticks < 0) {
            throw new RequestException("'ticks' must be 0 or more");
        }
        List<?> named = get(arguments, "mods", List.class, "a list of paths");
        List<Path> mods = new ArrayList<>();
        for (Object mod : named == null ? List.of() : named) {
            mods.add(RequestException.required(path(Collections.singletonMap("mods", mod), "mods"), "mods"));
        }
        Path replay = path(arguments, "replay");
        return new Launch(
                program,
                flag(arguments, "headless", false),
                ticks,
                replay,
                path(arguments, "load"),
                whole(arguments, "seed"),
                mods,
                flag(arguments, "watch", replay == null),
                flag(arguments, "stopOnEntry", false),
                flag(arguments, "noDebug", false));
    }

    private static boolean flag(Map<String, ?> arguments, String name, boolean otherwise) {
        return Objects.requireNonNullElse(get(arguments, name, Boolean.class, "true or false"), otherwise);
    }

    private static @Nullable Long whole(Map<String, ?> arguments, String name) {
        Number number = get(arguments, name, Number.class, "a whole number");
        if (number != null && number.doubleValue() != Math.rint(number.doubleValue())) {
            throw new RequestException("'" + name + "' must be a whole number");
        }
        return number == null ? null : number.longValue();
    }

    private static @Nullable Path path(Map<String, ?> arguments, String name) {
        String text = get(arguments, name, String.class, "a path");
        try {
            return text == null || text.isEmpty() ? null : Path.of(text);
        } catch (InvalidPathException e) {
            throw new RequestException("'" + name + "' is no path: " + e.getReason());
        }
    }

    private static <T> @Nullable T get(Map<String, ?> arguments, String name, Class<T> type, String expected) {
        Object value = arguments.get(name);
        if (value != null && !type.isInstance(value)) {
            throw new RequestException("'" + name + "' must be " + expected);
        }
        return type.cast(value);
    }
}
