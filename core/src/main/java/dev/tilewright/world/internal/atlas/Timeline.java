package dev.tilewright.world.internal.atlas;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** The frames of an animation in the order of its steps, each with its own duration. */
public final class Timeline {
    private final int[] frames;

    /** The millisecond at which each step is over. */
    private final long[] ends;

    /** The function gives a step's milliseconds. */
    public Timeline(int[] frames, IntUnaryOperator milliseconds) {
        this.frames = frames;
        ends = new long[frames.length];
        for (int step = 0; step < frames.length; step++) {
            ends[step] = (step == 0 ? 0 : ends[step - 1]) + Math.max(0, milliseconds.applyAsInt(step));
        }
    }

    public int steps() {
        return frames.length;
    }

    public int frame(int step) {
        return frames[step];
    }

    public double seconds() {
        return ends[ends.length - 1] / 1000.0;
    }

    /** How many steps are over after so many seconds, when it goes round and round. */
    public long stepsIn(double seconds) {
        long round = Math.max(1, ends[ends.length - 1]);
        long now = Math.max(0, (long) (seconds * 1000));
        int found = Arrays.binarySearch(ends, now % round);
        int over = found < 0 ? -found - 1 : found;
        while (over < ends.length - 1 && ends[over] == now % round) {
            over++;
        }
        return now / round * ends.length + over;
    }
}
