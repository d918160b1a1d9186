package dev.tilewright.world.internal.sim;

/** An entity that leads to another place, which walkers find their way by. */
public interface Doorway {
    /** The map that it leads to as that was written, or the empty text for its own. */
    String leadsTo();

    /** The name of the object at which one arrives. */
    String arrival();

    /** Lets one who has been put on doorways step off them before they work. */
    static void excuse(EntityState visitor) {
        visitor.api.touching().stream()
                .filter(Doorway.class::isInstance)
                .forEach(door -> EntityState.of(door).body().assumeOverlap(visitor.api));
    }
}
