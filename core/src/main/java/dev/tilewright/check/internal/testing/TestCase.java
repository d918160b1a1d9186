package dev.tilewright.check.internal.testing;

import dev.tilewright.lua.LuaException;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.internal.types.JavaValues;
import java.util.List;
import java.util.Map;
import org.luaj.vm2.LuaValue;

/**
 * One call of {@code test}.
 *
 * @param map the map that it begins on, or the empty text for the game's own start
 * @param timeout in seconds of game time
 */
record TestCase(String name, String map, long seed, double timeout, LuaValue body) {
    private static final List<String> OPTIONS = List.of("map", "seed", "timeout");
    private static final double HOUR = 3600;

    static TestCase of(String name, Map<String, ?> options, LuaValue body) {
        for (String key : options.keySet()) {
            if (!OPTIONS.contains(key)) {
                throw new LuaException("a test has no option " + Wording.quote(key) + Wording.didYouMean(key, OPTIONS));
            }
        }
        return new TestCase(
                name,
                option(options, "map", String.class, ""),
                option(options, "seed", Long.class, 0L),
                option(options, "timeout", Double.class, HOUR),
                body);
    }

    private static <T> T option(Map<String, ?> options, String name, Class<T> type, T otherwise) {
        Object value = JavaValues.toJava(options.get(name), type, "the option " + name);
        return value == null ? otherwise : type.cast(value);
    }
}
