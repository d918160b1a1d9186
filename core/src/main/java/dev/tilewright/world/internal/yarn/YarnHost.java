package dev.tilewright.world.internal.yarn;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a running story needs of its game. */
public interface YarnHost {
    YarnProject project();

    /** The variables, by their names with no dollar sign. */
    Map<String, @Nullable Object> variables();

    /** How often each node, line or option has run, in all stories. */
    Map<String, Integer> counts();

    /** From 0 up to 1. */
    double random();

    /** Calls one of the game's functions, or throws {@link IllegalArgumentException} if there is none. */
    @Nullable
    Object call(String function, List<Object> arguments);
}
