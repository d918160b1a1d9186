package dev.tilewright.game;

import dev.tilewright.Internal;
import dev.tilewright.game.internal.snapshot.Snapshots;

/**
 * All the state of a {@link Game} at one tick, in memory. It can be restored any number of times, but only into the game
 * that it was taken of.
 */
public final class Snapshot {
    final Snapshots.Moment moment;

    Snapshot(Snapshots.Moment moment) {
        this.moment = moment;
    }

    /** The number of the last tick that had run. */
    public long tick() {
        return moment.state().tick();
    }

    /** About how much memory it takes. */
    @Internal
    public long bytes() {
        return moment.state().bytes();
    }
}
