package dev.tilewright.world.internal.time;

import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.sim.EntityState;

/** The time of an entity that has had a time scale of its own. It follows from the world's, and so needs no ticks. */
public final class EntityClock {
    private final EntityState entity;

    @Saved("scale")
    private double scale = 1;

    /** Keeps its time from jumping when the scale changes. */
    @Saved("offset")
    private double offset;

    public EntityClock(EntityState entity) {
        this.entity = entity;
    }

    public double scale() {
        return scale;
    }

    public void setScale(double factor) {
        Options.within("timeScale", factor, 0, GameClock.FASTEST);
        entity.beforeChange();
        offset += entity.simulation.time() * (scale - factor);
        scale = factor;
    }

    public double time() {
        return entity.simulation.time() * scale + offset;
    }
}
