package dev.tilewright.game;

import org.jspecify.annotations.Nullable;

/**
 * What a list of saves shows of one.
 *
 * @param name the slot's name, in lower case
 * @param label the text that it was saved with
 * @param map the map that was in play
 * @param seconds how long had been played
 * @param savedAt when it was saved, in seconds since 1970
 * @param problem why it cannot be loaded, if it is damaged or from a newer engine
 * @param hasPrevious whether the save before it is there and whole
 */
public record SaveSlot(
        String name,
        String label,
        String map,
        double seconds,
        long savedAt,
        @Nullable String problem,
        boolean hasPrevious) {}
