package dev.tilewright.world.internal.widget;

import dev.tilewright.problem.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tables and functions of scripts, which the world only hands about. Reading an unchanged table allocates nothing. */
public interface ScriptValues {
    /** The table itself for a List or Map that stands for one; anything else as it is. */
    @Nullable
    Object unwrap(@Nullable Object value);

    boolean isTable(@Nullable Object value);

    boolean isFunction(@Nullable Object value);

    /** A table's own keys that are Strings or Doubles. */
    List<Object> keys(Object table);

    @Nullable
    Object field(Object table, String name);

    /** Counts from 1. */
    @Nullable
    Object item(Object table, int index);

    int length(Object table);

    /** Sets a field or an item. */
    void put(Object table, Object key, @Nullable Object value);

    /** Calls a function for its first result. While frozen, it may change nothing. */
    @Nullable
    Object call(Object function, boolean frozen, @Nullable Object[] arguments);

    /** Where a function is written. */
    Location locationOf(Object function);
}
