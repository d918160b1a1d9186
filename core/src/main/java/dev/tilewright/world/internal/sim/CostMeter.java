package dev.tilewright.world.internal.sim;

import dev.tilewright.world.Entity;

/** Where the world says what it does for whichever script is running, so that this counts against the script's budgets. */
public interface CostMeter {
    /** For a world without scripts. */
    CostMeter NONE = new CostMeter() {};

    /** The work of looking for a file on the disk. */
    int FILE_SEARCH = 50_000;

    /** The work of painting the whole view once. */
    int FULL_VIEW = 100_000;

    /** Counts steps of a few nanoseconds each. It throws nothing, so it may be called in the midst of a change. */
    default void work(long steps) {}

    /** Counts bytes that are about to be taken, and throws if they are far too many. */
    default void memory(long bytes) {}

    /** Counts an entity that is about to be spawned, and throws if the script may spawn no more. */
    default void spawn(Entity entity) {}

    /** How much of something that all scripts share this one may fill. Mods leave some to the game. */
    default int share(int limit) {
        return limit;
    }

    /** A tick begins. */
    default void tick() {}

    /** A frame begins. */
    default void frame() {}
}
