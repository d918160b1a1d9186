package dev.tilewright.world.internal.tiles;

import dev.tilewright.problem.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/** What the tiles of all of a game's maps share: a limit on their memory, and the terrain that waits to be fitted. */
public final class TileStores {
    final Problems problems;
    private final LongConsumer room;
    private final List<TileStore> unsettled = new ArrayList<>();

    /** The check throws unless the changed tiles may take so many more bytes. */
    public TileStores(Problems problems, LongConsumer room) {
        this.problems = problems;
        this.room = room;
    }

    public void checkRoom(long bytes) {
        room.accept(bytes);
    }

    /** Fits all terrain that has been painted. Whoever relies on having been told of changes calls this first. */
    public void settle() {
        while (!unsettled.isEmpty()) {
            unsettled.remove(unsettled.size() - 1).settle();
        }
    }

    void unsettle(TileStore store) {
        if (!unsettled.contains(store)) {
            unsettled.add(store);
        }
    }
}
