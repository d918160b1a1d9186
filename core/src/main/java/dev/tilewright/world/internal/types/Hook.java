package dev.tilewright.world.internal.types;

import dev.tilewright.world.Entity;
import java.util.Locale;

/** The callbacks that the engine makes. Each is a method of {@link Entity} and, under the same name, of a script. */
public enum Hook {
    INIT,
    UPDATE,
    TOUCH,
    LEAVE,
    DRAW,
    HUD,
    ARRIVE,
    PAUSED,
    RESTORE;

    private final String method = name().toLowerCase(Locale.ROOT);

    public String method() {
        return method;
    }
}
