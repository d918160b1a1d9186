package dev.tilewright.render.light;

import dev.tilewright.render.gl.Image;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.view.Light;
import org.jspecify.annotations.Nullable;

/** A light as it shines in this frame. It is used again and again, so that a frame allocates nothing. */
final class LightSource {
    static final double LONGEST_RADIUS = 4096;

    /** Room for the values of a built-in light that has no component. */
    final Light spare = new Light();

    Light light = spare;

    @Nullable
    EntityState owner;

    @Nullable
    Image picture;

    /** On the ground. */
    double x;

    double y;
    double radius;
    double strength;

    /** Takes a light at a moment. The seed keeps it from flickering in step with others. */
    void set(Light shining, long seed, double time) {
        light = shining;
        radius = within(light.radius, 0, LONGEST_RADIUS);
        strength = within(light.strength, 0, 100);
        double flicker = within(light.flicker, 0, 1);
        if (flicker > 0) {
            double phase = ((seed * 0x9e3779b97f4a7c15L) >>> 54) + time;
            // Waves that never fall into step look random, and need no generator.
            double dip =
                    0.5 + 0.25 * Math.sin(phase * 7.3) + 0.15 * Math.sin(phase * 13.7) + 0.1 * Math.sin(phase * 23.9);
            strength *= 1 - 0.6 * flicker * dip;
            radius *= 1 - 0.2 * flicker * dip;
        }
    }

    /** The least for a value that is not a number. */
    static double within(double value, double least, double most) {
        return value > least ? Math.min(value, most) : least;
    }
}
