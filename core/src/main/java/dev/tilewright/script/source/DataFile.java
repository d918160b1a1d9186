package dev.tilewright.script.source;

import dev.tilewright.problem.Location;
import java.util.Map;
import java.util.function.Function;

/** A script that returns a table of settings, such as {@code game.lua}. */
public record DataFile(Map<String, ?> values, Function<String, Location> locations) {
    /** No settings, as from a file that is missing or has an error. */
    public static DataFile empty(String name) {
        return new DataFile(Map.of(), key -> Location.of(name));
    }
}
