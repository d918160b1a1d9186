package dev.tilewright.lua;

import java.util.List;

/** A table of functions, such as {@code math}, of which each environment gets its own. */
public interface Library {
    /** The name of its global. */
    String name();

    List<String> functionNames();

    /** Asked at the function's first call, so that start-up pays for none. */
    JavaFunction function(String name);

    default void addConstants(Table table) {}
}
