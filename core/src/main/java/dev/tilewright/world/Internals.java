package dev.tilewright.world;

import dev.tilewright.Internal;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;

/** The engine's way from the API's objects to what stands behind them, kept here so that they show only the API. */
@Internal
public final class Internals {
    private Internals() {}

    public static Simulation simulation(World world) {
        return world.simulation;
    }

    public static EntityState state(Entity entity) {
        return entity.state;
    }

    public static MapInstance map(World world) {
        return world.here();
    }
}
