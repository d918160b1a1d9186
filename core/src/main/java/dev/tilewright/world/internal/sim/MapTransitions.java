package dev.tilewright.world.internal.sim;

import dev.tilewright.Difference;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.MapWorld;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.types.Hook;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes the player from map to map, with the persistent entities. */
public final class MapTransitions {
    private final Simulation simulation;

    @Saved("planned")
    private @Nullable Trip planned;

    /** Whether the map in play is to be forgotten when the tick ends. */
    @Saved("forgetting")
    private boolean forgetting;

    /** Either to a named arrival point, or over an edge, where the next map's origin lies at the shift. */
    private record Trip(
            String map, String arrival, @Nullable Point shift) {}

    MapTransitions(Simulation simulation) {
        this.simulation = simulation;
    }

    /** Begins the game on a map. One that cannot be read is thrown. */
    public void begin(String map) {
        String path = simulation.maps.find(map).orElse(map);
        simulation.show(simulation.maps.open(path));
        simulation.systems.start();
        arrive(new Trip(path, "", null), List.of());
    }

    public void request(String map, String arrival) {
        planned = new Trip(simulation.maps.require(map), arrival, null);
    }

    /** Drops what play did on a map: at once, or when the tick ends if the player is there. */
    public void forget(String path) {
        MapInstance map = simulation.maps.get(path);
        if (map == simulation.shown()) {
            if (simulation.maps.isCreated(path) && (planned == null || planned.map.equals(path))) {
                throw new IllegalStateException(
                        "the player is on " + Wording.quote(path) + "; go to another map first");
            }
            forgetting = true;
        } else if (map != null) {
            simulation.maps.forget(map);
        }
    }

    /** Those who would come along. Of a seamless world's other maps, only those that have been about. */
    List<EntityState> travellers() {
        List<EntityState> travellers = new ArrayList<>();
        MapInstance here = simulation.shown();
        for (MapInstance map : here.plane.maps()) {
            map.entities().states().stream()
                    .filter(entity -> entity.persistent && (map == here || entity.id < 0))
                    .forEach(travellers::add);
        }
        travellers.sort(EntityList.SPAWN_ORDER);
        return travellers;
    }

    /** Plans a trip if the player has walked off the map and onto a neighbour. */
    void watchEdges() {
        MapInstance here = simulation.shown();
        EntityState walker = planned == null && here.world() == null ? walker(here) : null;
        if (walker == null || !walker.persistent || !here.holds(walker)) {
            return;
        }
        Point middle = walker.middleOnScreen();
        MapWorld world = here.bounds().contains(middle.x(), middle.y()) ? null : simulation.maps.worldOf(here.path());
        Box own = world == null
                ? null
                : world.placeOf(here.tileMap().file()).map(MapWorld.Place::box).orElse(null);
        if (world != null && own != null) {
            world.placeAt(own.x() + middle.x(), own.y() + middle.y())
                    .filter(next -> !next.map().equals(here.tileMap().file()))
                    .ifPresent(next -> planned = new Trip(
                            next.map().path(),
                            "",
                            new Point(next.box().x() - own.x(), next.box().y() - own.y())));
        }
    }

    /** In a seamless world, the map in play is the one that the player stands on. */
    void followPlayer(@Nullable EntityState player) {
        if (player != null && !player.removed && player.map != simulation.shown()) {
            simulation.show(player.map);
            simulation.active.wake(player.map);
            simulation.guard.run(player, Hook.ARRIVE, null);
            simulation.systems.tell("enter", player.map.path());
        }
    }

    /** Makes the planned trip, if any. If its map cannot be read, that is reported and the player stays. */
    void depart() {
        MapInstance forgotten = forgetting ? simulation.shown() : null;
        Trip trip = planned == null && forgotten != null ? new Trip(forgotten.path(), "", null) : planned;
        planned = null;
        forgetting = false;
        if (trip == null) {
            return;
        }
        try {
            List<EntityState> travellers = travellers();
            if (forgotten != null && trip.map.equals(forgotten.path())) {
                startAfresh(forgotten, trip, travellers);
            } else {
                arrive(trip, travellers);
                if (forgotten != null) {
                    simulation.maps.forget(forgotten);
                }
            }
        } catch (ProblemException e) {
            simulation.problems.report(e.problem());
        }
    }

    /** Puts the middles of entities on the object of a name. One that the map's file lacks may have been spawned since. */
    static void placeAt(MapInstance map, String name, List<EntityState> entities) {
        Box place = map.placeOf(name);
        if (place != null) {
            entities.forEach(entity -> centre(entity, place));
            return;
        }
        List<String> names =
                map.tileMap().objects().stream().map(MapObject::name).toList();
        map.simulation.problems.error(
                "missing-arrival",
                map.tileMap().file().at(0),
                "there is no object named " + Wording.quote(name) + " to arrive at" + Wording.didYouMean(name, names));
    }

    private @Nullable EntityState walker(MapInstance here) {
        if (simulation.release.has(Difference.STATED_PLAYER)) {
            return simulation.maps.worldOf(here.path()) == null ? null : simulation.players.first();
        }
        Entity target = simulation.camera.target();
        return target == null ? null : EntityState.of(target);
    }

    /** The travellers wait with the systems while their map is emptied. */
    private void startAfresh(MapInstance map, Trip trip, List<EntityState> travellers) {
        if (simulation.maps.isCreated(map.path())) {
            return;
        }
        EntityState player = simulation.players.first();
        Map<EntityState, MapInstance> aside = new LinkedHashMap<>();
        travellers.forEach(traveller -> aside.put(traveller, simulation.maps.instance(Systems.MAP)));
        simulation.transfers.move(aside);
        simulation.maps.forget(map);
        arrive(trip, travellers, player);
    }

    private void arrive(Trip trip, List<EntityState> travellers) {
        arrive(
                trip,
                travellers,
                simulation.release.has(Difference.STATED_PLAYER) && !travellers.isEmpty()
                        ? simulation.players.first()
                        : null);
    }

    private void arrive(Trip trip, List<EntityState> travellers, @Nullable EntityState player) {
        MapInstance left = simulation.shown();
        MapInstance next = simulation.maps.open(trip.map);
        boolean known = simulation.maps.isLoaded(next);
        if (!known) {
            simulation.maps.prepare(next);
        }
        simulation.unpacker.use(next);
        travellers = travellers.stream().filter(traveller -> !traveller.removed).toList();
        Map<EntityState, MapObject> counterparts = Counterparts.of(travellers, next.tileMap(), player);
        List<MapInstance> homes =
                travellers.stream().map(traveller -> traveller.map).distinct().toList();
        travellers.forEach(traveller -> traveller.map.members.depart(traveller, null));
        left.members.tidy(true);
        homes.forEach(home -> home.members.tidy(true));
        simulation.show(next);
        next.particles.clear();
        MapObject point = next.objectNamed(trip.arrival);
        for (EntityState traveller : travellers) {
            MapObject counterpart = counterparts.get(traveller);
            next.members.receive(traveller, counterpart);
            if (trip.shift != null) {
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
        if (trip.shift != null && player != null) {
            gather(travellers, player, next);
        }
        List<EntityState> greeted = known ? next.members.lively().states() : travellers;
        if (known) {
            greeted.removeIf(entity -> entity.awaitsInit);
            next.members.initNewcomers();
        } else {
            simulation.maps.populate(next);
        }
        if (point == null && !trip.arrival.isEmpty()) {
            placeAt(next, trip.arrival, travellers);
        }
        simulation.active.wake(next);
        greeted.forEach(entity -> simulation.guard.run(entity, Hook.ARRIVE, null));
        simulation.camera.cut();
        if (simulation.systems.map() != null) {
            // After the cut, which would undo where they put the camera.
            simulation.systems.tell("enter", next.path());
            simulation.camera.jump();
        }
        next.members.tidy(false);
        simulation.active.update();
    }

    /** Those who were left far behind would be off the next map, so they come to the player. */
    private static void gather(List<EntityState> travellers, EntityState player, MapInstance map) {
        for (EntityState traveller : travellers) {
            Point middle = traveller.middleOnScreen();
            if (!map.bounds().contains(middle.x(), middle.y())) {
                centre(traveller, player.box());
            }
        }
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
}
