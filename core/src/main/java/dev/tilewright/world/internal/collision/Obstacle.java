package dev.tilewright.world.internal.collision;

import dev.tilewright.world.internal.collision.CollisionFlags.Solidity;

/** Something that has a place on the map: a piece of a tile, or an entity. */
abstract sealed class Obstacle permits TileCollider, Collider {
    /** The group that all tiles and scenery are in. */
    static final String MAP = "map";

    /** The origin of its shapes. */
    double x;

    double y;
    Solidity kind = Solidity.OPEN;

    /** As type names are compared. */
    String group = "";

    /** Whether it is of the group or type. */
    abstract boolean answersTo(String key);

    /** An order that settles ties, whatever the order of finding. */
    abstract boolean comesBefore(Obstacle other);
}
