package dev.tilewright.world.internal.sim;

import dev.tilewright.world.internal.state.InSnapshots;
import java.util.List;

/** Some entities of a sleeping map as the compressed text of a save, in place of their objects. It never changes. */
public final class EntityArchive {
    public final byte[] data;

    /** The bytes of the text. */
    public final int size;

    /** Of the text, since not every machine compresses alike. */
    public final long checksum;

    /** The entities and Lua values that they share with the rest of the game, which the text refers to. */
    @InSnapshots
    public final List<Object> shared;

    /** The events that they listen for. */
    public final List<String> events;

    /** Those of their ids that are negative, and so are looked for on every map. */
    public final long[] ids;

    public EntityArchive(byte[] data, int size, long checksum, List<Object> shared, List<String> events, long[] ids) {
        this.data = data;
        this.size = size;
        this.checksum = checksum;
        this.shared = List.copyOf(shared);
        this.events = List.copyOf(events);
        this.ids = ids;
    }
}
