package dev.tilewright.world.internal.sim;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns entities into an {@link EntityArchive} and back. The game has one, since it knows how to save. */
public interface ArchiveFormat {
    /** Takes those that cannot go out of the list, and writes the rest. Null if none is left. It changes nothing. */
    @Nullable
    EntityArchive write(MapInstance map, List<EntityState> entities);

    /** Puts an archive's entities on their map. No script hears of it yet. */
    Unpacked read(MapInstance map, EntityArchive archive);

    /** Keeps the entities in the game that something outside it holds, such as a test that is running. */
    void addHolder(Object holder);

    /** The entities that were read, and the action that migrates them and runs their {@code restore}. */
    record Unpacked(List<EntityState> entities, Runnable wake) {}
}
