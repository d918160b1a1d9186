package dev.tilewright.render.map;

import dev.tilewright.tiled.Tile;
import dev.tilewright.world.internal.view.TileAnimations;

/** Tile animations at one moment. It notes how long the frames that it has handed out stay right. */
public final class TileAnimationClock {
    private long now;
    private long nextChange = Long.MAX_VALUE;

    /** The tile that shows in this one's place. */
    public Tile frameOf(Tile tile) {
        if (tile.animation().isEmpty()) {
            return tile;
        }
        nextChange = Math.min(nextChange, TileAnimations.nextChange(tile, now));
        return TileAnimations.frameOf(tile, now);
    }

    void seek(long milliseconds) {
        now = milliseconds;
        nextChange = Long.MAX_VALUE;
    }

    /** The first moment at which a tile that was asked about since the last seek shows another frame. */
    long nextChange() {
        return nextChange;
    }
}
