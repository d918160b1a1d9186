package dev.tilewright.world.motion;

import dev.tilewright.world.Entity;

/** An entity in Java implements this to be told when it is crushed. */
public interface CrushListener {
    /** Called once when a moving solid has begun to press it against something that does not give way. */
    void crush(Entity by);
}
