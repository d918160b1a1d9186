package dev.tilewright.world;

/**
 * A game-wide script in Java: mark a subclass {@link EntityType}, and the game has one of it from its start. It is on no
 * map, and updates before the entities. Its {@link #world} is the map in play.
 */
public abstract class GameSystem extends Entity {
    /** A system that is in no game yet. */
    protected GameSystem() {}

    /** Called when a map has been read and nothing has spawned yet. Meanwhile {@link #world} is that map. */
    protected void prepare(String map) {}

    /** Called when the player has come to a map. */
    protected void enter(String map) {}
}
