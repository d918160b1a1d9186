package dev.tilewright.world.internal.input;

/** Where each tick's input comes from: the players, a file of events or a recording. */
@FunctionalInterface
public interface InputSource {
    /** The input of a tick. Ticks are asked for in order, and need not begin at 1. */
    InputFrame frameAt(long tick);

    /** Whether it has nothing for this tick or any later one, so that play should stop. */
    default boolean hasEnded(long tick) {
        return false;
    }

    /** Whether the next tick's input is there. A window holds that tick back until it is. */
    default boolean isReady() {
        return true;
    }
}
