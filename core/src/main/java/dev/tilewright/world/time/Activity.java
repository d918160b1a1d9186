package dev.tilewright.world.time;

import dev.tilewright.Internal;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.Simulation;
import org.jspecify.annotations.Nullable;

/** Something that goes on for a while, such as a timer, a tween or a dialogue. A task can wait for it. */
public abstract class Activity {
    @Saved("began")
    private long began;

    @Saved("done")
    private boolean done;

    @Saved("result")
    private @Nullable Object result;

    @Saved("realtime")
    private boolean realtime;

    /** The part of a tick that has passed for it under a time scale, and has not been counted. */
    @Saved("carry")
    private double carry;

    private @Nullable Simulation simulation;

    /** Only the engine has kinds of activity. */
    @Internal
    protected Activity() {}

    /** Whether it has ended or was cancelled. */
    @Exposed(field = true)
    public final boolean done() {
        return done;
    }

    /** What it ended with, such as the choice made in a dialogue. */
    @Exposed(field = true)
    public final @Nullable Object result() {
        return result;
    }

    /** Whether it goes by real time: a timer, tween, task or walk then runs through pauses, whatever the time scale. */
    @Exposed(field = true)
    public final boolean realtime() {
        return realtime;
    }

    /** Lets it go by real time, or by that of its entity. */
    public final void setRealtime(boolean realtime) {
        checkMayChange();
        this.realtime = realtime;
    }

    /** Ends it now. */
    @Exposed
    public final void cancel() {
        checkMayChange();
        finish(null);
    }

    /** Ends it with a result, unless it has ended. */
    @Internal
    protected final void finish(@Nullable Object result) {
        if (!done) {
            done = true;
            this.result = result;
        }
    }

    /** Notes whose it is, so that drawing cannot cancel it. */
    @Internal
    public final void belongTo(Simulation simulation) {
        this.simulation = simulation;
    }

    /** Notes the tick in which it begins. */
    @Internal
    public final void begin(long tick) {
        began = tick;
    }

    /** Whether it began in this tick, which does not count towards its time. */
    @Internal
    public final boolean beganIn(long tick) {
        return began == tick;
    }

    /** Called when a task begins to wait for it. */
    @Internal
    public void awaited() {}

    /** One tick of it, while it is on the owner's scheduler. */
    @Internal
    public void tick(Entity owner) {}

    /** How many times as fast as usual it runs in this tick. */
    @Internal
    protected final double pace(Entity owner) {
        return realtime ? 1 : EntityState.of(owner).pace();
    }

    /** Lets this tick pass, and returns how many whole ticks that completes at its pace. */
    @Internal
    protected final long countTicks(Entity owner) {
        carry += pace(owner);
        // The slack lets ten ticks at a tenth of the speed make one.
        long whole = (long) (carry + 1e-9);
        carry = Math.max(0, carry - whole);
        return whole;
    }

    /** The part of a tick that has passed beyond those counted. */
    @Internal
    protected final double carry() {
        return carry;
    }

    /** Makes the next tick count as a whole one, however slow it is. */
    @Internal
    protected final void roundUp() {
        carry = 1;
    }

    /** The ticks that so many seconds take: at least one, and never fewer than needed. */
    @Internal
    public static long ticksIn(double seconds, double dt) {
        if (!(seconds >= 0)) {
            throw new IllegalArgumentException("seconds must be 0 or more, but is " + seconds);
        }
        // The slack keeps 0.1 s at 6 ticks, though neither it nor dt is exact in binary.
        return Math.max(1, (long) Math.ceil(seconds / dt - 1e-6));
    }

    private void checkMayChange() {
        if (simulation != null) {
            simulation.checkMayChange();
        }
    }
}
