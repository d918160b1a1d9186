package dev.tilewright.lua.library;

import dev.tilewright.lua.Library;
import java.util.List;

/** The libraries that every environment has. */
public final class StandardLibraries {
    private StandardLibraries() {}

    public static List<Library> all() {
        return List.of();
    }
}
