package dev.tilewright.lua.interpreter;

/**
 * Counts the work of baseline code, which the JVM compiles quickly and never optimises. Optimising a long method takes it
 * up to seconds, in which that method runs at a third of this speed and all others wait. So long code has to earn it.
 */
public final class BaselineCounter {
    /** Code of fewer instructions is optimised at once. */
    private static final int FEWEST_INSTRUCTIONS = 80;
    /** The optimiser's time grows with the square of the length. This many steps take about as long as it would. */
    private static final long STEPS_PER_SQUARED_INSTRUCTION = 10_000;
    /** The code also leaves after this many steps, and twice as many, and so on, so that a long loop gets the JVM's latest. */
    private static final long FIRST_STRETCH = 1_000_000;
    /** Code that still runs after this long is optimised whatever its work, since warm-up is then over. */
    private static final long LONGEST_NANOS = 5_000_000_000L;

    private final boolean eager;
    private long stepsToEarn;
    private long beganAt;
    private long stretch;
    private long stepsInStretch;
    private boolean earned;

    /** An eager one has all code go through both forms soon. */
    BaselineCounter(boolean eager) {
        this.eager = eager;
    }

    /** Whether code of so many instructions is to be baseline code. If so, the count begins afresh. */
    public boolean begin(int instructions) {
        if (earned || (instructions < FEWEST_INSTRUCTIONS && !eager)) {
            // Calls of earlier baseline code may still be running.
            stepsInStretch = Long.MAX_VALUE;
            return false;
        }
        stepsToEarn = (eager ? 1 : STEPS_PER_SQUARED_INSTRUCTION) * instructions * instructions;
        beganAt = System.nanoTime();
        stretch = eager ? instructions : FIRST_STRETCH;
        stepsInStretch = stretch;
        return true;
    }

    /** What the code calls. It leaves for the interpreter if this is false. */
    public boolean count(int steps) {
        stepsInStretch -= steps;
        return stepsInStretch >= 0;
    }

    /** Follows any leaving of the code, and returns whether it is time to compile it for the optimiser. */
    boolean hasJustEarned() {
        if (stepsInStretch >= 0) {
            return false;
        }
        stepsToEarn -= stretch;
        stretch = Math.min(2 * stretch, stepsToEarn);
        earned = stepsToEarn <= 0 || System.nanoTime() - beganAt > LONGEST_NANOS;
        stepsInStretch = earned ? Long.MAX_VALUE : stretch;
        return earned;
    }
}
