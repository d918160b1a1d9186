package dev.tilewright.world.internal.sim;

import dev.tilewright.Difference;
import dev.tilewright.tiled.MapWorld;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.state.Restorable;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * Which maps tick: the player's, those that are kept awake, those that somebody is walking across, and in a seamless
 * world those near the player. It changes only between ticks, and by the state of the game alone.
 */
public final class ActiveMaps implements Restorable {
    /** The event that tells a map's entities how many seconds they have slept. */
    public static final String WAKE = "wake";

    private final Simulation simulation;
    final Streaming streaming;

    /** Sorted, which is the order in which they tick. The player's map counts whether it is here or not. */
    @Saved("paths")
    private final Set<String> paths = new TreeSet<>();

    // These follow from the paths, and are replaced and never changed.
    private List<MapInstance> maps = List.of();
    private List<Plane> planes = List.of();
    private boolean stale = true;

    ActiveMaps(Simulation simulation) {
        this.simulation = simulation;
        streaming = new Streaming(simulation);
    }

    /** The maps that tick, in their order. */
    public List<MapInstance> maps() {
        return maps;
    }

    public boolean contains(MapInstance map) {
        return paths.contains(map.path()) || (simulation.hasMap() && map == simulation.shown());
    }

    /** Lets a map tick from the next tick on, and tells its entities how long they have slept. */
    public void wake(MapInstance map) {
        simulation.unpacker.use(map);
        if (!paths.add(map.path())) {
            return;
        }
        stale = true;
        simulation.maps.cache.keep(map);
        map.slept = simulation.time() - map.sleptAt;
        simulation.onMap(map, () -> {
            map.members.initNewcomers();
            if (map.slept > 0 && simulation.release.has(Difference.LIVING_WORLD)) {
                map.members.emit(WAKE, List.of(map.slept));
            }
        });
    }

    @Override
    public void restored() {
        stale = true;
        if (simulation.hasMap()) {
            paths.add(simulation.shown().path());
            refresh();
        }
    }

    List<Plane> planes() {
        return planes;
    }

    /** A map has been loaded. */
    void admit(MapInstance map) {
        if (map.isKeptAwake()) {
            wake(map);
        }
    }

    /** A map is being forgotten. */
    void dismiss(MapInstance map) {
        stale |= paths.remove(map.path());
    }

    /** Wakes the maps that the player has come near, and puts to sleep those that nothing keeps awake. True if any map has come nearer to play. */
    boolean update() {
        boolean joined = streaming.wakeNearMaps();
        refresh();
        for (int i = 0; i < maps.size(); i++) {
            sleepIfIdle(maps.get(i));
        }
        refresh();
        if (joined) {
            // Now, so that the first tick of a map that has woken has less to do.
            simulation.shown().collision().settleTiles();
        }
        return joined;
    }

    /** Follows what a test, the console or a program has said since the last tick. */
    void beginTick() {
        refresh();
        for (int i = 0; i < maps.size(); i++) {
            if (maps.get(i).isToldToSleep()) {
                sleepIfIdle(maps.get(i));
            }
        }
        refresh();
    }

    private void sleepIfIdle(MapInstance map) {
        if (map != simulation.shown() && !map.isKeptAwake() && !streaming.isNear(map) && !map.members.hasJourney()) {
            stale |= paths.remove(map.path());
            map.sleptAt = simulation.time();
        }
    }

    /** Brings the lists and the planes into line with the paths. */
    void refresh() {
        if (!stale) {
            return;
        }
        stale = false;
        List<MapInstance> before = maps;
        maps = paths.stream().map(simulation.maps::get).filter(Objects::nonNull).toList();
        for (MapInstance map : before) {
            // A snapshot may have brought back another object for the same path.
            if (!paths.contains(map.path()) || simulation.maps.get(map.path()) != map) {
                // A plane of its own has no collision until somebody asks, so that memory is free too.
                new Plane(simulation).add(map);
                simulation.maps.cache.idle(map);
            }
        }
        Map<MapWorld, Plane> shared = new IdentityHashMap<>();
        for (MapInstance map : maps) {
            simulation.maps.cache.keep(map);
            if (map.world() != null && before.contains(map)) {
                shared.putIfAbsent(map.world(), map.plane);
            }
        }
        for (MapInstance map : maps) {
            Plane plane = map.world() == null ? map.plane : shared.computeIfAbsent(map.world(), world -> map.plane);
            if (map.plane != plane) {
                plane.add(map);
            }
        }
        planes = maps.stream().map(map -> map.plane).distinct().toList();
    }
}
