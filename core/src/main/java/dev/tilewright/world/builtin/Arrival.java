package dev.tilewright.world.builtin;

import dev.tilewright.Internal;
import dev.tilewright.world.Entity;
import dev.tilewright.world.EntityType;

/** A place that doors lead to by its name. */
@Internal
@EntityType(aliases = "arrival_point")
public class Arrival extends Entity {
    /** Made by the registry. */
    public Arrival() {}
}
