package dev.tilewright.world.internal.sound;

import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.view.Camera;
import org.jspecify.annotations.Nullable;

/** How loud an entity is for the listener, and on which side. */
public final class SpatialAudio {
    /** At the edge of the view a sound is still faint in the other ear. */
    private static final double WIDEST_PAN = 0.8;

    private final Camera camera;
    private final double x;
    private final double y;

    /** With no listener on the map in play, it is whom the camera follows, or else the middle of the view. */
    public SpatialAudio(Simulation simulation, @Nullable Entity listener) {
        camera = simulation.camera;
        Entity ears = listener != null && !listener.removed() && isHere(listener) ? listener : camera.target();
        x = ears != null ? ears.centerX() : camera.worldX(camera.width() / 2.0, camera.height() / 2.0);
        y = ears != null ? ears.centerY() : camera.worldY(camera.width() / 2.0, camera.height() / 2.0);
    }

    /** From 1 within its box to 0 at the range, for which 0 means the view's width. */
    public double gain(Entity source, double range) {
        if (!isHere(source)) {
            return 0;
        }
        double across = nearestX(source) - x;
        double down = nearestY(source) - y;
        double nearness = 1 - Math.sqrt(across * across + down * down) / (range > 0 ? range : camera.width());
        // Squared, so that it dies away instead of breaking off.
        return nearness > 0 ? nearness * nearness : 0;
    }

    /** By where it shows, which on an isometric map is not its x. */
    public double pan(Entity source) {
        double aside =
                (camera.screenX(nearestX(source), nearestY(source)) - camera.screenX(x, y)) / (camera.width() / 2.0);
        return WIDEST_PAN * Math.max(-1, Math.min(1, aside));
    }

    /** Whether it is the player's map, or one beside it in a seamless world. */
    public static boolean isHeard(MapInstance map) {
        return map.simulation.hasMap() && map.plane == map.simulation.shown().plane;
    }

    private static boolean isHere(Entity entity) {
        return isHeard(EntityState.of(entity).map);
    }

    private double nearestX(Entity source) {
        return Math.max(source.x(), Math.min(source.x() + source.width(), x));
    }

    private double nearestY(Entity source) {
        return Math.max(source.y(), Math.min(source.y() + source.height(), y));
    }
}
