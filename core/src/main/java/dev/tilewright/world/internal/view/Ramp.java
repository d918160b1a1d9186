package dev.tilewright.world.internal.view;

import dev.tilewright.world.Saved;

/** A number on its way to a goal. It is worked out from the clock, and so needs no ticks. */
public final class Ramp {
    @Saved("from")
    private double from;

    @Saved("goal")
    private double goal;

    @Saved("start")
    private double start;

    @Saved("seconds")
    private double seconds;

    public Ramp(double value) {
        goal = value;
    }

    /** Sets out from where it is now. */
    public void head(double newGoal, double now, double duration) {
        from = at(now);
        goal = newGoal;
        start = now;
        seconds = duration;
    }

    public double at(double now) {
        if (seconds == 0 || now >= start + seconds) {
            return goal;
        }
        return from + (goal - from) * Math.max(0, now - start) / seconds;
    }

    public double goal() {
        return goal;
    }

    public double seconds() {
        return seconds;
    }
}
