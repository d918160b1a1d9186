package dev.tilewright.world.internal.view;

import dev.tilewright.tiled.Tile;
import java.util.List;
import java.util.Objects;

/** Plays Tiled's tile animations. As in Tiled, one stops at a frame with no duration. */
public final class TileAnimations {
    private TileAnimations() {}

    /** The tile that shows in this one's place after so many milliseconds. */
    public static Tile frameOf(Tile tile, long milliseconds) {
        List<Tile.Frame> frames = tile.animation();
        if (frames.isEmpty()) {
            return tile;
        }
        long left = milliseconds - cycleStart(frames, milliseconds);
        int index = 0;
        while (frames.get(index).milliseconds() > 0 && left >= frames.get(index).milliseconds()) {
            left -= frames.get(index++).milliseconds();
        }
        return Objects.requireNonNullElse(tile.tileset().tile(frames.get(index).tileId()), tile);
    }

    /** The first moment after this one at which the tile shows another frame. */
    public static long nextChange(Tile tile, long milliseconds) {
        List<Tile.Frame> frames = tile.animation();
        long end = cycleStart(frames, milliseconds);
        for (int i = 0; i < frames.size() && frames.get(i).milliseconds() > 0; i++) {
            end += frames.get(i).milliseconds();
            if (end > milliseconds) {
                return end;
            }
        }
        return Long.MAX_VALUE;
    }

    /** The milliseconds that all frames take. */
    public static long length(Tile tile) {
        long length = 0;
        for (int i = 0; i < tile.animation().size(); i++) {
            length += Math.max(0, tile.animation().get(i).milliseconds());
        }
        return length;
    }

    private static long cycleStart(List<Tile.Frame> frames, long milliseconds) {
        long period = 0;
        for (int i = 0; i < frames.size(); i++) {
            if (frames.get(i).milliseconds() <= 0) {
                return 0;
            }
            period += frames.get(i).milliseconds();
        }
        return period == 0 ? 0 : milliseconds - Math.floorMod(milliseconds, period);
    }
}
