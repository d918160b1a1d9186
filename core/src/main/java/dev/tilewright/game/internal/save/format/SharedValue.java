package dev.tilewright.game.internal.save.format;

import org.jspecify.annotations.Nullable;

/**
 * A table or an object in a tree that is being written. It is written where it stands, unless it turns out to be met
 * twice or to lie too deep: then it is given a number, and goes among the save's {@code shared} values.
 */
public final class SharedValue {
    /** Let go of once it has been spooled or digested. */
    public @Nullable Object contents;

    /** From 1, or 0 while it has none. */
    public int number;

    long digest;

    /** Where it is in the {@link TextSpool}, if it was written there in place. */
    int start;

    int end;
}
