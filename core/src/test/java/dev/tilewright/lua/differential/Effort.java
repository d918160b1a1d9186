package dev.tilewright.lua.differential;

import java.util.stream.LongStream;

/**
 * How much the seeded tests try. {@code -Dtilewright.lua.effort=100} tries a hundred times as many seeds, and
 * {@code -Dtilewright.lua.seed=N} starts from another.
 */
final class Effort {
    private static final int FACTOR = Integer.getInteger("tilewright.lua.effort", 1);
    private static final long FIRST_SEED = Long.getLong("tilewright.lua.seed", 1);

    private Effort() {}

    static LongStream seeds(int usualCount) {
        return LongStream.range(FIRST_SEED, FIRST_SEED + (long) usualCount * FACTOR);
    }
}
