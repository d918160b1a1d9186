package dev.tilewright.lua;

import java.util.Set;

/**
 * A function that a library makes as a script runs, such as the iterator of {@code gmatch}. A save has it made again by
 * calling its maker with the values that it retains, and then moves it to where it was.
 */
public interface LibraryIterator extends JavaFunction {
    /** The only functions that a save may have called. */
    Set<String> MAKERS = Set.of("string.gmatch", "utf8.codes");

    /** The library function whose first result it is, such as {@code string.gmatch}. */
    String maker();

    /** All that calling it changes. */
    default int position() {
        return 0;
    }

    default void moveTo(int position) {}
}
