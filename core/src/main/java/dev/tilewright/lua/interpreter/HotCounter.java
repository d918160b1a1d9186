package dev.tilewright.lua.interpreter;

/** Tells from the arrivals at one place when it is worth compiling: soon if they come fast, and else in the end. */
final class HotCounter {
    private static final int BATCH = 100;

    /** The interpreter takes about a microsecond over an arrival, so at a slower pace the time goes elsewhere. */
    private static final long NANOS_OF_A_FAST_BATCH = 8_000_000;

    private static final int ARRIVALS_AT_ANY_PACE = 4_000;

    private long arrivals;
    private long batchBegan;
    private boolean forced;
    private boolean urgent;

    /** Counts an arrival, and returns whether to compile now. */
    boolean countArrival() {
        long place = arrivals++ % BATCH;
        if (forced) {
            forced = false;
            urgent = true;
            return true;
        }
        if (place == 0) {
            batchBegan = System.nanoTime();
        }
        if (place < BATCH - 1) {
            return false;
        }
        urgent = System.nanoTime() - batchBegan < NANOS_OF_A_FAST_BATCH;
        return urgent || arrivals >= ARRIVALS_AT_ANY_PACE;
    }

    /** Makes the next arrival compile. */
    void force() {
        forced = true;
    }

    long arrivals() {
        return arrivals;
    }

    boolean isUrgent() {
        return urgent;
    }
}
