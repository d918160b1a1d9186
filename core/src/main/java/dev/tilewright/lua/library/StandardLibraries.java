package dev.tilewright.lua.library;

import dev.tilewright.lua.Library;
import java.util.List;

/** The libraries that every environment has, beside those in {@code base}. */
public final class StandardLibraries {
    private StandardLibraries() {}

    /** New instances of {@code string}, {@code table}, {@code math}, {@code bit32}, {@code utf8} and {@code os}. */
    public static List<Library> all() {
        return List.of(
                new StringLibrary(),
                new TableLibrary(),
                new MathLibrary(),
                new BitLibrary(),
                new Utf8Library(),
                new OsLibrary());
    }
}
