package dev.tilewright.world.internal.builtin;

import dev.tilewright.world.Entity;
import dev.tilewright.world.EntityType;

/** A place that doors lead to by its name. */
@EntityType(aliases = "arrival_point")
public class Arrival extends Entity {
    /** Made by the registry. */
    public Arrival() {}
}
