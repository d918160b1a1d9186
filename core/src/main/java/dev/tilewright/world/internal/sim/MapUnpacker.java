package dev.tilewright.world.internal.sim;

import dev.tilewright.world.internal.state.WorldRestorer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Brings the archived entities of a map back when it is used, and notes that use for the {@link MapArchiver}. */
public final class MapUnpacker {
    /** Comes before every entity, and is not 0, which is for a map that has all its entities. */
    private static final long FROM_THE_START = -1;

    private static final int STEPS_OF_AN_ENTITY = 2000;

    private final Simulation simulation;

    /** Undo what drawing has unpacked. */
    private final List<Runnable> previews = new ArrayList<>();

    MapUnpacker(Simulation simulation) {
        this.simulation = simulation;
    }

    /** Notes that a map is in use, and brings all of its entities back. */
    public void use(MapInstance map) {
        unpack(map);
        if (map.usedAt != 0 && !simulation.isDrawing() && simulation.guard.running() != null) {
            // It has had to come back before, so a script may be at it in every tick.
            map.usedAt = simulation.time();
        }
    }

    /** Brings all of a map's entities back. Unlike {@link #use}, a call that only a cache has led to leaves no trace. */
    public void unpack(MapInstance map) {
        if (map.archivedUpTo != 0) {
            unpack(map, map.archives.size());
        }
    }

    /** Brings back the maps on which an archived entity listens for an event. */
    void unpackListeners(MapInstance map, String event) {
        for (int i = 0; i < map.archives.size(); i++) {
            if (map.archives.get(i).events.contains(event)) {
                use(map);
            }
        }
    }

    /** Brings back a map if the entity with a negative id is among its archived. */
    void unpackId(MapInstance map, long id) {
        for (int i = 0; i < map.archives.size(); i++) {
            simulation.costs.work(map.archives.get(i).ids.length);
            if (Arrays.stream(map.archives.get(i).ids).anyMatch(each -> each == id)) {
                use(map);
            }
        }
    }

    /** Brings back the latest archives of a map. An earlier one holds on to what it needs of a later, but not the other way. */
    void unpack(MapInstance map, int count) {
        List<EntityArchive> all = map.archives;
        long archivedUpTo = map.archivedUpTo;
        boolean drawing = simulation.isDrawing();
        int left = Math.max(0, all.size() - count);
        map.archives = List.copyOf(all.subList(0, left));
        // So that nothing which the reading does asks for the rest.
        map.archivedUpTo = 0;
        List<ArchiveFormat.Unpacked> read = new ArrayList<>();
        simulation.whileNotDrawing(() -> {
            for (int i = all.size() - 1; i >= left; i--) {
                read.add(Objects.requireNonNull(simulation.archiver.format).read(map, all.get(i)));
            }
        });
        read.forEach(part -> simulation.costs.work(
                (long) STEPS_OF_AN_ENTITY * part.entities().size()));
        map.archivedUpTo = left == 0 ? 0 : FROM_THE_START;
        map.forgetCollision();
        map.members.tidy(false);
        if (drawing) {
            previews.add(() -> {
                read.forEach(part -> map.members.unload(part.entities()));
                map.archives = all;
                map.archivedUpTo = archivedUpTo;
            });
            return;
        }
        map.usedAt = simulation.time();
        if (left == 0 && !all.isEmpty()) {
            new WorldRestorer(simulation).populateAdditions(map);
        }
        read.forEach(part -> part.wake().run());
    }

    /** Drawing changes nothing, so the entities that it has looked at are archived again. */
    void endDrawing() {
        if (!previews.isEmpty()) {
            previews.forEach(Runnable::run);
            previews.clear();
        }
    }
}
