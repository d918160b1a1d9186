package dev.tilewright.world.motion;

import dev.tilewright.world.Entity;

/** An entity in Java implements this to be told when its named hitboxes and hurtboxes meet those of others. */
public interface HitboxListener {
    /** Called once when a box of its own begins to overlap one of another entity, with the names of the two. */
    void touch(Entity other, String own, String theirs);

    /** Called once when they part, or either is gone. */
    default void leave(Entity other, String own, String theirs) {}
}
