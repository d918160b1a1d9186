package dev.tilewright.world.internal.sim;

/** What an {@link EntityList} lists some entities of. */
interface EntityGroup {
    /** Whether the entity is in it and not removed. */
    boolean holds(EntityState entity);

    /** How many entities have ever left, from which lists tell when tidying pays. */
    long departures();

    /** Where work that is done on it for a script is counted. */
    CostMeter costs();
}
