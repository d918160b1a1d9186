package dev.tilewright.world.internal.view;

import dev.tilewright.tiled.Color;
import dev.tilewright.world.internal.sim.MapInstance;

/** A map's ambient light as a script has set it. It is worked out from the world's time, and so needs no ticks. */
public record Ambient(Color from, Color to, double start, double seconds) {
    /** What the map's property says. */
    public static Color placed(MapInstance map) {
        return new PictureProperties(map.tileMap().properties(), map.simulation).color("ambient", Color.WHITE);
    }

    /** A map's ambient now. */
    public static Color of(MapInstance map) {
        return map.ambient == null ? placed(map) : Color.of(map.ambient.at(map.simulation.time()));
    }

    /** Sets out from the colour that a map has now. */
    public static void head(MapInstance map, Color goal, double seconds) {
        map.simulation.checkMayChange();
        Color to = goal.isSet() ? goal : Color.WHITE;
        map.ambient = new Ambient(seconds == 0 ? to : of(map), to, map.simulation.time(), seconds);
    }

    /** As {@code 0xAARRGGBB}. */
    public int at(double time) {
        double share = time >= start + seconds || seconds == 0 ? 1 : Math.max(0, time - start) / seconds;
        int mixed = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int first = from.argb() >>> shift & 255;
            mixed |= (int) (first + ((to.argb() >>> shift & 255) - first) * share + 0.5) << shift;
        }
        return mixed;
    }
}
