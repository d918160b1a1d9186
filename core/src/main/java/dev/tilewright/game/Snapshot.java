package dev.tilewright.game;

import dev.tilewright.game.internal.snapshot.GameImage;

/**
 * All the state of a {@link Game} at one tick, in memory. It can be restored any number of times, but only into the game
 * that it was taken of.
 */
public final class Snapshot {
    final GameImage image;

    Snapshot(GameImage image) {
        this.image = image;
    }

    /** The number of the last tick that had run. */
    public long tick() {
        return image.tick();
    }
}
