package dev.tilewright.world.internal.sim;

import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Point;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.types.Hook;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes the world from map to map. A map that is left waits as it is, and persistent entities come along. */
public final class MapTransitions {
    /** Is told the path of each map whose entities have just had their {@code init}. */
    public Consumer<String> onFirstEntry = map -> {};

    private final Simulation simulation;
    private final MapSource maps;
    private final Map<String, MapInstance> visited = new LinkedHashMap<>();

    @Saved("planned")
    private @Nullable Trip planned;

    /** Either to a named arrival point, or over an edge, where the next map's origin lies at the shift. */
    private record Trip(
            String map, String arrival, @Nullable Point shift) {}

    MapTransitions(Simulation simulation, MapSource maps) {
        this.simulation = simulation;
        this.maps = maps;
    }

    public Collection<MapInstance> visited() {
        return Collections.unmodifiableCollection(visited.values());
    }

    public Optional<String> find(String map) {
        return maps.find(map);
    }

    /** Goes there now. A map that cannot be read is thrown. */
    public void enter(String map) {
        arrive(new Trip(maps.find(map).orElse(map), "", null));
    }

    /** Counts a map as visited, with no entities, for a save to fill. Null if the game has no such map. */
    public @Nullable MapInstance open(String map) {
        return maps.find(map)
                .map(path -> visited.computeIfAbsent(path, any -> new MapInstance(maps.read(path), simulation)))
                .orElse(null);
    }

    /** Runs {@code init} of those on the map in play that an edit or a load has added. */
    public void initNewcomers() {
        for (EntityState entity : simulation.map().lively().states()) {
            if (entity.awaitsInit && entity.runs()) {
                entity.awaitsInit = false;
                simulation.guard.run(entity, Hook.INIT, null);
            }
        }
    }

    public void request(String map, String arrival) {
        String path = maps.find(map)
                .orElseThrow(() -> new IllegalArgumentException(
                        "there is no map " + Wording.quote(map) + "; paths are from the game's folder"));
        planned = new Trip(path, arrival, null);
    }

    /** Plans a trip if the entity that the camera follows has walked off the map and onto a neighbour. */
    void watchEdges() {
        Entity target = simulation.camera.target();
        EntityState walker = target == null ? null : EntityState.of(target);
        MapInstance here = simulation.map();
        if (planned != null || walker == null || !walker.persistent || !here.holds(walker)) {
            return;
        }
        MapGeometry geometry = here.tileMap().geometry();
        double groundX = walker.x() + walker.width() / 2;
        double groundY = walker.y() + walker.height() / 2;
        double x = geometry.screenX(groundX, groundY);
        double y = geometry.screenY(groundX, groundY);
        if (!here.bounds.contains(x, y)) {
            maps.neighbourAt(here.path(), x, y)
                    .ifPresent(next -> planned = new Trip(next.path(), "", new Point(next.x(), next.y())));
        }
    }

    /** Makes the planned trip, if any. If its map cannot be read, that is reported and the world stays. */
    void depart() {
        Trip trip = planned;
        planned = null;
        try {
            if (trip != null) {
                arrive(trip);
            }
        } catch (ProblemException e) {
            simulation.problems.report(e.problem());
        }
    }

    private void arrive(Trip trip) {
        MapInstance known = visited.get(trip.map);
        MapInstance next = known != null ? known : new MapInstance(maps.read(trip.map), simulation);
        MapInstance left = simulation.hasMap() ? simulation.map() : null;
        List<EntityState> travellers = left == null ? List.of() : travellersOf(left);
        Map<EntityState, MapObject> counterparts = Counterparts.of(travellers, next.tileMap());
        MapObject point = arrivalPoint(next.tileMap(), trip.arrival);
        if (left != null) {
            travellers.forEach(traveller -> leave(traveller, left));
            left.tidy(true);
        }
        simulation.show(next);
        next.particles.clear();
        visited.put(trip.map, next);
        for (EntityState traveller : travellers) {
            MapObject counterpart = counterparts.get(traveller);
            join(traveller, counterpart, next);
            if (trip.shift != null && left != null) {
                cross(
                        traveller,
                        left.tileMap().geometry(),
                        trip.shift,
                        next.tileMap().geometry());
            } else if (point != null) {
                centre(traveller, point.box());
            } else if (counterpart != null) {
                traveller.teleport(counterpart.box().x(), counterpart.box().y());
            }
        }
        List<EntityState> greeted = known != null ? next.lively().states() : travellers;
        if (known != null) {
            greeted.removeIf(entity -> entity.awaitsInit);
            initNewcomers();
        }
        if (known == null) {
            new MapPopulator(simulation, next)
                    .populate()
                    .forEach(entity -> simulation.guard.run(entity, Hook.INIT, null));
            onFirstEntry.accept(next.path());
        }
        if (point == null && !trip.arrival.isEmpty()) {
            arriveAtSpawned(next, trip.arrival, travellers);
        }
        greeted.forEach(entity -> simulation.guard.run(entity, Hook.ARRIVE, null));
        next.tidy(false);
        simulation.camera.cut();
    }

    private static List<EntityState> travellersOf(MapInstance instance) {
        return instance.entities().states().stream()
                .filter(entity -> entity.persistent)
                .toList();
    }

    @SuppressWarnings("NullAway") // It is on no map for a moment, so that the lists of the old one drop it.
    private void leave(EntityState traveller, MapInstance left) {
        // Its references are to objects of this map, so they are read while it is here.
        var unused = traveller.properties();
        left.remove(traveller);
        if (traveller.body != null) {
            traveller.body.lift();
        }
        traveller.map = null;
        if (traveller.id >= 0) {
            traveller.id = simulation.spawner.nextId();
        }
    }

    private static void join(EntityState traveller, @Nullable MapObject counterpart, MapInstance next) {
        String layer = traveller.layer == null ? "" : traveller.layer.name();
        traveller.layer = counterpart != null
                ? next.defaults.layerOf(counterpart)
                : next.defaults.findLayer(layer).orElseGet(next.defaults::actorLayer);
        if (counterpart != null) {
            EntityState replaced = next.ofObject(counterpart.id());
            if (replaced != null && replaced.id > 0 && next.holds(replaced)) {
                replaced.remove();
            }
            next.standInFor(counterpart.id(), traveller);
        }
        next.add(traveller);
    }

    private static void cross(EntityState traveller, MapGeometry from, Point shift, MapGeometry to) {
        double x = from.screenX(traveller.x(), traveller.y()) - shift.x();
        double y = from.screenY(traveller.x(), traveller.y()) - shift.y();
        traveller.teleport(to.groundX(x, y), to.groundY(x, y));
    }

    private static void centre(EntityState traveller, Box on) {
        traveller.teleport(
                on.x() + (on.width() - traveller.width()) / 2, on.y() + (on.height() - traveller.height()) / 2);
    }

    private static @Nullable MapObject arrivalPoint(TileMap map, String name) {
        return map.objects().stream()
                .filter(object -> !name.isEmpty() && object.name().equals(name))
                .findFirst()
                .orElse(null);
    }

    /** A place that the map's file lacks may have been spawned since, as by a mod. */
    private void arriveAtSpawned(MapInstance instance, String name, List<EntityState> travellers) {
        Entity place = instance.index.named(name);
        if (place != null) {
            Box box = new Box(place.x(), place.y(), place.width(), place.height());
            travellers.forEach(traveller -> centre(traveller, box));
            return;
        }
        List<String> names =
                instance.tileMap().objects().stream().map(MapObject::name).toList();
        simulation.problems.error(
                "missing-arrival",
                instance.tileMap().file().at(0),
                "there is no object named " + Wording.quote(name) + " to arrive at" + Wording.didYouMean(name, names));
    }
}
