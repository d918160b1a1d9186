package dev.tilewright.render.map;

import dev.tilewright.tiled.Tile;
import java.util.List;
import java.util.Objects;

/** Plays tile animations at one moment, and keeps the earliest moment at which any of them moves on. */
public final class Animation {
    private long now;
    private long nextChange = Long.MAX_VALUE;

    /** Sets the moment, in milliseconds of game time. */
    public void seek(long milliseconds) {
        now = milliseconds;
        nextChange = Long.MAX_VALUE;
    }

    /** When the first of the tiles asked for since {@link #seek} shows another frame. */
    long nextChange() {
        return nextChange;
    }

    /** The tile that shows in this one's place. As in Tiled, an animation stops at a frame with no duration. */
    public Tile frameOf(Tile tile) {
        List<Tile.Frame> frames = tile.animation();
        if (frames.isEmpty()) {
            return tile;
        }
        long period = 0;
        boolean loops = true;
        for (int i = 0; i < frames.size(); i++) {
            period += frames.get(i).milliseconds();
            loops &= frames.get(i).milliseconds() > 0;
        }
        long end = loops ? now - Math.floorMod(now, period) : 0;
        for (int i = 0; ; i++) {
            Tile.Frame frame = frames.get(i);
            end = frame.milliseconds() > 0 ? end + frame.milliseconds() : Long.MAX_VALUE;
            if (now < end) {
                nextChange = Math.min(nextChange, end);
                return Objects.requireNonNullElse(tile.tileset().tile(frame.tileId()), tile);
            }
        }
    }
}
