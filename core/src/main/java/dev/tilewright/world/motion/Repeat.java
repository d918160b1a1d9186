package dev.tilewright.world.motion;

/** What an entity does at the end of a path. */
public enum Repeat {
    /** It stops. */
    ONCE,
    /** It goes on to the first point, and round again. */
    LOOP,
    /** It turns round and goes back. */
    BOUNCE
}
