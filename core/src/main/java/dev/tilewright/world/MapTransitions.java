package dev.tilewright.world;

import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Point;
import dev.tilewright.tiled.TileMap;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes the world from map to map. A map that is left waits as it is, and persistent entities come along. */
final class MapTransitions {
    /** Is told the path of each map whose entities have just had their {@code init}. */
    Consumer<String> onFirstEntry = map -> {};

    private final World world;
    private final MapSource maps;
    private final Map<String, MapInstance> visited = new LinkedHashMap<>();

    @Saved
    private @Nullable Trip planned;

    /** Either to a named arrival point, or over an edge, where the next map's origin lies at the shift. */
    private record Trip(
            String map, String arrival, @Nullable Point shift) {}

    MapTransitions(World world, MapSource maps) {
        this.world = world;
        this.maps = maps;
    }

    Collection<MapInstance> visited() {
        return Collections.unmodifiableCollection(visited.values());
    }

    Optional<String> find(String map) {
        return maps.find(map);
    }

    /** Goes there now. A map that cannot be read is thrown. */
    void enter(String map) {
        arrive(new Trip(maps.find(map).orElse(map), "", null));
    }

    /** Counts a map as visited, with no entities, for a save to fill. Null if the game has no such map. */
    @Nullable
    MapInstance open(String map) {
        return maps.find(map)
                .map(path -> visited.computeIfAbsent(path, any -> new MapInstance(maps.read(path), world)))
                .orElse(null);
    }

    /** Runs {@code init} of those on the map in play that an edit or a load has added. */
    void initNewcomers() {
        for (Entity entity : world.stage().lively().present()) {
            if (entity.awaitsInit && entity.runs()) {
                entity.awaitsInit = false;
                world.guard.run(entity, Hook.INIT, null);
            }
        }
    }

    void request(String map, String arrival) {
        String path = maps.find(map)
                .orElseThrow(() -> new IllegalArgumentException(
                        "there is no map " + Wording.quote(map) + "; paths are from the game's folder"));
        planned = new Trip(path, arrival, null);
    }

    /** Plans a trip if the entity that the camera follows has walked off the map and onto a neighbour. */
    void watchEdges() {
        Entity walker = world.camera().target();
        MapInstance here = world.stage();
        if (planned != null || walker == null || !walker.persistent() || !here.holds(walker)) {
            return;
        }
        MapGeometry geometry = here.map().geometry();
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
            world.problems.report(e.problem());
        }
    }

    private void arrive(Trip trip) {
        MapInstance known = visited.get(trip.map);
        MapInstance next = known != null ? known : new MapInstance(maps.read(trip.map), world);
        MapInstance left = world.stage;
        List<Entity> travellers = left == null ? List.of() : travellersOf(left);
        Map<Entity, MapObject> counterparts = Counterparts.of(travellers, next.map());
        MapObject point = arrivalPoint(next.map(), trip.arrival);
        if (left != null) {
            travellers.forEach(traveller -> leave(traveller, left));
            left.tidy(true);
        }
        world.stage = next;
        world.particles().clear();
        visited.put(trip.map, next);
        for (Entity traveller : travellers) {
            MapObject counterpart = counterparts.get(traveller);
            join(traveller, counterpart, next);
            if (trip.shift != null && left != null) {
                cross(traveller, left.map().geometry(), trip.shift, next.map().geometry());
            } else if (point != null) {
                centre(traveller, point.box());
            } else if (counterpart != null) {
                traveller.teleport(counterpart.box().x(), counterpart.box().y());
            }
        }
        List<Entity> greeted = known != null ? next.lively().present() : travellers;
        if (known != null) {
            greeted.removeIf(entity -> entity.awaitsInit);
            initNewcomers();
        }
        if (known == null) {
            new MapPopulator(world, next).cast().forEach(entity -> world.guard.run(entity, Hook.INIT, null));
            onFirstEntry.accept(next.path());
        }
        if (point == null && !trip.arrival.isEmpty()) {
            arriveAtSpawned(next, trip.arrival, travellers);
        }
        greeted.forEach(entity -> world.guard.run(entity, Hook.ARRIVE, null));
        next.tidy(false);
        world.camera().cut();
    }

    private static List<Entity> travellersOf(MapInstance stage) {
        return stage.entities().present().stream().filter(Entity::persistent).toList();
    }

    @SuppressWarnings("NullAway") // It is on no stage for a moment, so that the rosters of the old one drop it.
    private void leave(Entity traveller, MapInstance left) {
        // Its references are to objects of this map, so they are read while it is here.
        var unused = traveller.properties();
        left.remove(traveller);
        if (traveller.body != null) {
            traveller.body.lift();
        }
        traveller.stage = null;
        if (traveller.id >= 0) {
            traveller.id = world.spawner.nextId();
        }
    }

    private static void join(Entity traveller, @Nullable MapObject counterpart, MapInstance next) {
        String layer = traveller.layer == null ? "" : traveller.layer.name();
        traveller.layer = counterpart != null
                ? next.looks.layerOf(counterpart)
                : next.looks.findLayer(layer).orElseGet(next.looks::actorLayer);
        if (counterpart != null) {
            Entity replaced = next.ofObject(counterpart.id());
            if (replaced != null && replaced.id > 0 && next.holds(replaced)) {
                replaced.remove();
            }
            next.standInFor(counterpart.id(), traveller);
        }
        next.add(traveller);
    }

    private static void cross(Entity traveller, MapGeometry from, Point shift, MapGeometry to) {
        double x = from.screenX(traveller.x(), traveller.y()) - shift.x();
        double y = from.screenY(traveller.x(), traveller.y()) - shift.y();
        traveller.teleport(to.groundX(x, y), to.groundY(x, y));
    }

    private static void centre(Entity traveller, Box on) {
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
    private void arriveAtSpawned(MapInstance stage, String name, List<Entity> travellers) {
        Entity place = stage.directory.named(name);
        if (place != null) {
            Box box = new Box(place.x(), place.y(), place.width(), place.height());
            travellers.forEach(traveller -> centre(traveller, box));
            return;
        }
        List<String> names = stage.map().objects().stream().map(MapObject::name).toList();
        world.problems.error(
                "missing-arrival",
                stage.map().file().at(0),
                "there is no object named " + Wording.quote(name) + " to arrive at" + Wording.didYouMean(name, names));
    }
}
