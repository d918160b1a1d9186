package dev.tilewright.world.view;

import dev.tilewright.Internal;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.view.ParticleStyle;
import dev.tilewright.world.internal.view.ParticleSystem;
import java.util.List;
import java.util.Map;

/** Sparks, dust and smoke. They are only for show: nothing touches them, and saves and the random numbers ignore them. */
public final class Particles {
    private static final List<String> OPTIONS = ParticleStyle.optionsAfter("count");

    private final World world;

    /** The particles of a world. */
    @Internal
    public Particles(World world) {
        this.world = world;
    }

    /** Sends a few white particles out from a point. */
    @Exposed
    public void burst(double x, double y) {
        burst(x, y, Map.of());
    }

    /**
     * Sends particles out from a point; for a trail, send one each tick. The options, with their defaults, are
     * {@code count} (12), {@code life} (0.5 seconds at most), {@code speed} (60 at most), {@code angle} (0 degrees
     * clockwise from the right), {@code spread} (360 degrees around that), {@code radius} (0, around the point),
     * {@code gravity} (0), {@code size} (2, or the tile's), {@code endSize}, {@code color} (white), {@code endColor}
     * (the colour, turned clear), {@code glow} (false; true adds light) and {@code tile} (the name of a tile to show).
     * There are also {@code minSpeed}, {@code width} and {@code height} (of a box around the point), {@code view} (true
     * spreads them over the view), {@code sway}, {@code spin}, {@code length} (of a streak) and {@code fadeIn}.
     */
    @Exposed
    public void burst(double x, double y, Map<String, ?> options) {
        Options given = new Options(options, OPTIONS);
        MapInstance map = MapInstance.of(world);
        ParticleStyle style = ParticleStyle.of(given, map);
        int count = (int) given.number("count", 12, 0, ParticleSystem.MOST);
        style.payFor(count, map.simulation);
        map.particles.add(map, x, y, 0, count, style);
    }

    /**
     * Starts a lasting stream of particles from an entity's middle, as for smoke or rain. It has the options of
     * {@code burst}, with {@code rate} (20 a second) in place of {@code count}, and {@code offsetX}, {@code offsetY} and
     * {@code prewarm} (true starts it as if it had been running).
     */
    @Exposed
    public Emitter emit(Entity from, Map<String, ?> options) {
        EntityState owner = EntityState.of(from);
        return owner.scheduler().add(Emitter.of(owner, options));
    }

    /** Removes them all, as entering a map does. */
    @Exposed
    public void clear() {
        MapInstance.of(world).particles.removeAll();
    }
}
