package dev.tilewright.world.internal.sim;

import dev.tilewright.tiled.MapWorld;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.state.WorldRestorer;
import dev.tilewright.world.internal.types.Hook;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the memory that the entities of sleeping maps take. Once there are too many, those of the map that has rested
 * longest are archived, a few in each tick, and they come back when the map is next used. Play alone says when, so
 * archives are state like any other.
 */
public final class MapArchiver {
    private static final int USUAL_LIMIT = 5000;

    /** Such a world has no doors to hide a slow tick behind, and a batch is quickest while few entities are in memory. */
    private static final int MAPS_OF_A_LARGE_WORLD = 64;

    private static final int REHEARSALS = 8;

    /** So many are archived at a time, which takes about a millisecond. */
    private static final int BATCH = 25;

    /** Each batch has to look through all entities, so it grows with them. */
    private static final int ENTITIES_TO_ONE_OF_A_BATCH = 100;

    /** At so many more than the limit, maps are being loaded faster than one batch in a tick makes up for. */
    private static final int FAR_BEHIND = 15_000;

    /** Comes before every entity, and is not 0, which is for a map that has all its entities. */
    private static final long FROM_THE_START = -1;

    private static final int MOST_BATCHES_IN_A_TICK = 8;
    private static final int TICKS_BETWEEN_SEARCHES = 16;
    private static final double SECONDS_OF_REST = 1;
    private static final int STEPS_OF_AN_ENTITY = 2000;

    /** Archives take no more than this much text, which is about a tenth of it in memory. Other entities then stay. */
    private static final long MOST_BYTES = 512L << 20;

    /** Null in a game whose saves do not keep all that its scripts hold. */
    public @Nullable ArchiveFormat format;

    /** How many entities are on all maps, without the archived. */
    int population;

    private final Simulation simulation;

    /** The map that is being archived. */
    @Saved("current")
    private @Nullable String current;

    /** Undo what drawing has unpacked. */
    private final List<Runnable> previews = new ArrayList<>();

    MapArchiver(Simulation simulation) {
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
                read.add(Objects.requireNonNull(format).read(map, all.get(i)));
            }
        });
        read.forEach(part -> simulation.costs.work(
                (long) STEPS_OF_AN_ENTITY * part.entities().size()));
        map.archivedUpTo = left == 0 ? 0 : FROM_THE_START;
        map.forgetCollision();
        map.tidy(false);
        if (drawing) {
            previews.add(() -> {
                read.forEach(part -> map.unload(part.entities()));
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
            ArchiveFormat.Unpacked copies = format.read(scratch, archive);
            copies.wake().run();
            copies.entities().forEach(copy -> copy.body().drive());
            archive = format.write(scratch, new ArrayList<>(copies.entities()));
            scratch.unload(copies.entities());
        }
    }

    /** The tick has nothing else to do for maps, unless it is busy. */
    void endTick(boolean busy) {
        int limit = limit();
        if (format == null || population <= limit) {
            return;
        }
        for (int batch = busy ? 1 : 0; batch < MOST_BATCHES_IN_A_TICK; batch++) {
            MapInstance map = sleeping() > (batch == 0 ? limit : (long) limit + FAR_BEHIND) ? next() : null;
            if (map == null) {
                return;
            }
            archiveSome(map, format);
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
            sleeping -= awake.get(i).population();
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

    /** Null too if archives take all the memory that they may. */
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
        return bytes < MOST_BYTES ? longest : null;
    }

    private boolean isDue(MapInstance map) {
        return map.archivedUpTo != Long.MAX_VALUE
                && map.population() > 0
                && !map.holdsSystems()
                && restsSince(map) + SECONDS_OF_REST <= simulation.time()
                && !simulation.active.contains(map)
                && !simulation.active.streaming.isApproached(map)
                && simulation.maps.isLoaded(map);
    }

    private static double restsSince(MapInstance map) {
        return Math.max(map.sleptAt, map.usedAt);
    }

    private void archiveSome(MapInstance map, ArchiveFormat into) {
        int size = Math.max(BATCH, population / ENTITIES_TO_ONE_OF_A_BATCH);
        List<EntityState> batch = map.entities().states();
        batch.removeIf(entity -> entity.sequence <= map.archivedUpTo);
        long last = batch.size() > size ? batch.get(size - 1).sequence : Long.MAX_VALUE;
        batch.removeIf(entity -> entity.sequence > last || entity.persistent);
        EntityArchive archive = into.write(map, batch);
        map.archivedUpTo = last;
        if (archive != null) {
            map.archives =
                    Stream.concat(map.archives.stream(), Stream.of(archive)).toList();
        }
        map.unload(batch);
        if (map.archivedUpTo == Long.MAX_VALUE) {
            simulation.maps.cache.archived(map);
        }
    }
}
