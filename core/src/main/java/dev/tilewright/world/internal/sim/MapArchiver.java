package dev.tilewright.world.internal.sim;

import dev.tilewright.tiled.MapWorld;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.types.Hook;
import dev.tilewright.world.view.Camera;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the memory that the entities of sleeping maps take. Once there are too many, those of the map that has rested
 * longest are archived, a few in each tick, until the {@link MapUnpacker} brings them back. Play alone says when, so
 * archives are state like any other.
 */
public final class MapArchiver {
    private static final int USUAL_LIMIT = 5000;

    /** Such a world has no doors to hide a slow tick behind, and a batch is quickest while few entities are in memory. */
    private static final int MAPS_OF_A_LARGE_WORLD = 64;

    private static final int REHEARSALS = 16;

    /** So many are archived at a time, which keeps a tick within a few milliseconds. */
    private static final int BATCH = 25;

    /** Each batch has to look through all entities, so it grows with them. */
    private static final int ENTITIES_TO_ONE_OF_A_BATCH = 100;

    /** At so many more than the limit, maps are being loaded faster than one batch in a tick makes up for. */
    private static final int FAR_BEHIND = 15_000;

    /** Comes after every entity: all of a map's have had their turn. */
    private static final long TO_THE_END = Long.MAX_VALUE;

    private static final int MOST_BATCHES_IN_A_TICK = 8;
    private static final int TICKS_BETWEEN_SEARCHES = 16;
    private static final double SECONDS_OF_REST = 1;

    /** Null in a game whose saves do not keep all that its scripts hold. */
    public @Nullable ArchiveFormat format;

    /** How many entities are on all maps, without the archived. */
    int population;

    private final Simulation simulation;

    /** The map that is being archived. */
    @Saved("current")
    private @Nullable String current;

    MapArchiver(Simulation simulation) {
        this.simulation = simulation;
    }

    /**
     * Where archiving is sure to come, tries it on copies before play begins, so that the JVM loads and compiles its
     * classes then.
     */
    public void warmUp() {
        MapInstance map = simulation.shown();
        if (format == null || map.world() == null || limit() != 0) {
            return;
        }
        // None of the game's code runs as these are made.
        List<EntityState> batch = map.entities().states().stream()
                .filter(entity -> entity.api.getClass() == Entity.class)
                .filter(entity -> entity.scheduler == null && !entity.handles(Hook.RESTORE))
                .limit(BATCH)
                .collect(Collectors.toList());
        MapInstance scratch = new MapInstance(map.tileMap(), simulation);
        EntityArchive archive = format.write(map, batch);
        for (int i = 0; archive != null && i < REHEARSALS; i++) {
            // With one more left in it, the map does not get the objects that it lacks.
            scratch.archives = List.of(archive, archive);
            simulation.unpacker.unpack(scratch, 1);
            scratch.archives = List.of();
            scratch.archivedUpTo = 0;
            for (EntityState copy : scratch.entities().states()) {
                // As play leaves them, with a body and between two pixels.
                copy.body().drive();
                copy.place(copy.name(), copy.x() + 0.1, copy.y(), copy.width(), copy.height());
            }
            archiveSome(scratch, format);
            archive = scratch.archives.isEmpty() ? null : scratch.archives.get(0);
        }
        scratch.members.unload(scratch.entities().states());
    }

    /** Unpacks what other cameras show, and archives a batch. A tick that was busy with maps does so only if far behind. */
    void endTick(boolean busy) {
        if (format == null) {
            return;
        }
        List<Camera> others = simulation.screen.others();
        for (int i = 0; i < others.size(); i++) {
            simulation.unpacker.unpack(others.get(i).map());
        }
        int limit = limit();
        if (population <= limit) {
            return;
        }
        for (int batch = busy ? 1 : 0; batch < MOST_BATCHES_IN_A_TICK; batch++) {
            MapInstance map = sleeping() > (batch == 0 ? limit : (long) limit + FAR_BEHIND) ? next() : null;
            if (map == null) {
                return;
            }
            archiveSome(map, format);
            if (map.archivedUpTo == TO_THE_END) {
                simulation.maps.cache.archived(map);
            }
        }
    }

    private int limit() {
        int given = simulation.limits.sleepingEntities();
        MapWorld world = simulation.shown().world();
        return given >= 0 ? given : world != null && world.places().size() > MAPS_OF_A_LARGE_WORLD ? 0 : USUAL_LIMIT;
    }

    private int sleeping() {
        int sleeping = population;
        List<MapInstance> awake = simulation.active.maps();
        for (int i = 0; i < awake.size(); i++) {
            sleeping -= awake.get(i).members.population();
        }
        return sleeping;
    }

    private @Nullable MapInstance next() {
        MapInstance map = current == null ? null : simulation.maps.get(current);
        if (map == null || !isDue(map)) {
            map = current != null || simulation.tick() % TICKS_BETWEEN_SEARCHES == 0 ? longestAtRest() : null;
            current = map == null ? null : map.path();
        }
        return map;
    }

    /** Null too if archives take as much text as they may. */
    private @Nullable MapInstance longestAtRest() {
        MapInstance longest = null;
        long bytes = 0;
        for (MapInstance map : simulation.maps.all()) {
            for (int i = 0; i < map.archives.size(); i++) {
                bytes += map.archives.get(i).size;
            }
            if ((longest == null || restsSince(map) < restsSince(longest)) && isDue(map)) {
                longest = map;
            }
        }
        return bytes < simulation.limits.archiveBytes() ? longest : null;
    }

    private boolean isDue(MapInstance map) {
        return map.archivedUpTo != TO_THE_END
                && (map.members.population() > 0 || !map.placed.standing().isEmpty())
                && !map.holdsSystems()
                && restsSince(map) + SECONDS_OF_REST <= simulation.time()
                && !simulation.active.contains(map)
                && simulation.screen.others().stream().noneMatch(camera -> camera.map() == map)
                && !simulation.active.streaming.isApproached(map)
                && simulation.maps.isLoaded(map);
    }

    private static double restsSince(MapInstance map) {
        return Math.max(map.sleptAt, map.usedAt);
    }

    private void archiveSome(MapInstance map, ArchiveFormat into) {
        int size = Math.max(BATCH, population / ENTITIES_TO_ONE_OF_A_BATCH);
        List<EntityState> batch = map.entities().states();
        map.placed.forEachVacated((id, entity) -> {
            if (map.placed.isOwn(id, entity)) {
                batch.add(entity);
            }
        });
        batch.sort(EntityList.SPAWN_ORDER);
        batch.removeIf(entity -> entity.sequence <= map.archivedUpTo);
        long last = batch.size() > size ? batch.get(size - 1).sequence : TO_THE_END;
        // Doors stay, so that a search for a way across maps has nothing to unpack.
        batch.removeIf(entity -> entity.sequence > last || entity.persistent || entity.api instanceof Doorway);
        EntityArchive archive = into.write(map, batch);
        map.archivedUpTo = last;
        if (archive != null) {
            map.archives =
                    Stream.concat(map.archives.stream(), Stream.of(archive)).toList();
        }
        map.members.unload(batch);
    }
}
