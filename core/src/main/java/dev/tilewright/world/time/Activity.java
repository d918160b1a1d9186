package dev.tilewright.world.time;

import dev.tilewright.Internal;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.Saved;
import org.jspecify.annotations.Nullable;

/** Something that goes on for a while, such as a timer, a tween or a dialogue. A task can wait for it. */
public abstract class Activity {
    @Saved("began")
    private long began;

    @Saved("done")
    private boolean done;

    @Saved("result")
    private @Nullable Object result;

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

    /** Ends it now. */
    @Exposed
    public final void cancel() {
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

    /** The ticks that so many seconds take: at least one, and never fewer than needed. */
    @Internal
    public static long ticksIn(double seconds, double dt) {
        if (!(seconds >= 0)) {
            throw new IllegalArgumentException("seconds must be 0 or more, but is " + seconds);
        }
        // The slack keeps 0.1 s at 6 ticks, though neither it nor dt is exact in binary.
        return Math.max(1, (long) Math.ceil(seconds / dt - 1e-6));
    }
}
