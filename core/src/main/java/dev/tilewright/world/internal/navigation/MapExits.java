package dev.tilewright.world.internal.navigation;

import dev.tilewright.problem.ProblemException;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.FileRef;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.MapWorld;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.Doorway;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The ways out of maps, and the search for a way from one map to another. */
final class MapExits {
    /** The most maps that one search looks at. */
    private static final int MOST_MAPS = 4096;

    private static final int STEPS_OF_A_MAP = 20_000;

    private final Simulation simulation;

    /** Whether the search loads the maps that it looks at. */
    private boolean loads;

    /**
     * A door or a stretch of border.
     *
     * @param key tells it from every other exit of the game
     * @param area the door on the ground, or the neighbour in the pixels of this map's picture
     * @param arrival the name at which a door comes out, or null for a border
     */
    record MapExit(
            String key, String to, Box area, @Nullable String arrival) {}

    MapExits(Simulation simulation) {
        this.simulation = simulation;
    }

    /** The first exit of the way that passes the fewest maps and none of the closed exits, if there is one. */
    @Nullable
    MapExit toward(String from, String goal, Collection<String> closed) {
        // Borders come first, since the world's file has them all, and doors are found only by reading each map.
        MapExit overBorders = search(from, goal, closed, false);
        boolean doorIsNearer =
                exitsOf(from, true).stream().anyMatch(out -> out.to.equals(goal) && !closed.contains(out.key));
        MapExit exit = overBorders != null && !doorIsNearer ? overBorders : search(from, goal, closed, true);
        // Where systems change objects, a map may have doors that its file does not show.
        loads = exit == null && !simulation.maps.open(from).edits().objects.isEmpty();
        return loads ? search(from, goal, closed, true) : exit;
    }

    /** The exit of a map that has a key, if it is still there. */
    @Nullable
    MapExit find(String map, String key) {
        return exitsOf(map, true).stream()
                .filter(exit -> exit.key.equals(key))
                .findFirst()
                .orElse(null);
    }

    private @Nullable MapExit search(String from, String goal, Collection<String> closed, boolean withDoors) {
        Map<String, MapExit> firstStep = new HashMap<>();
        Deque<String> frontier = new ArrayDeque<>(List.of(from));
        while (!frontier.isEmpty() && firstStep.size() < MOST_MAPS) {
            String map = frontier.remove();
            for (MapExit exit : exitsOf(map, withDoors)) {
                if (!closed.contains(exit.key) && !exit.to.equals(from) && !firstStep.containsKey(exit.to)) {
                    firstStep.put(exit.to, firstStep.getOrDefault(map, exit));
                    frontier.add(exit.to);
                }
            }
            if (firstStep.containsKey(goal)) {
                return firstStep.get(goal);
            }
        }
        return null;
    }

    private List<MapExit> exitsOf(String map, boolean withDoors) {
        simulation.costs.work(withDoors ? STEPS_OF_A_MAP : STEPS_OF_A_MAP / 10);
        List<MapExit> exits = new ArrayList<>();
        addBorders(map, exits);
        if (withDoors) {
            addDoors(map, exits);
        }
        return exits;
    }

    private void addBorders(String map, List<MapExit> exits) {
        MapWorld world = simulation.maps.worldOf(map);
        List<MapWorld.Place> places = world == null ? List.of() : world.places();
        Box own = places.stream()
                .filter(place -> place.map().path().equals(map))
                .map(MapWorld.Place::box)
                .findFirst()
                .orElse(null);
        if (own == null) {
            return;
        }
        for (MapWorld.Place place : places) {
            Box box = place.box();
            double across = Math.min(own.right(), box.right()) - Math.max(own.x(), box.x());
            double down = Math.min(own.bottom(), box.bottom()) - Math.max(own.y(), box.y());
            if (box != own && across >= 0 && down >= 0 && across + down > 0) {
                Box area = simulation.settings.seamless()
                        ? box
                        : new Box(box.x() - own.x(), box.y() - own.y(), box.width(), box.height());
                exits.add(new MapExit(
                        map + " to " + place.map().path(), place.map().path(), area, null));
            }
        }
    }

    /** A map that is not loaded is only read at first, so that looking for a way starts nothing there. */
    private void addDoors(String map, List<MapExit> exits) {
        MapInstance instance;
        try {
            instance = loads ? simulation.maps.load(map) : simulation.maps.open(map);
        } catch (ProblemException e) {
            simulation.problems.report(e.problem());
            return;
        }
        if (simulation.maps.isLoaded(instance)) {
            for (Entity entity : instance.members.index.ofClass(Doorway.class).present()) {
                Doorway door = (Doorway) entity;
                addDoor(
                        map,
                        entity.id(),
                        // A collider would unpack the map.
                        instance.isWhole()
                                ? EntityState.of(entity).collider().box()
                                : EntityState.of(entity).box(),
                        door.leadsTo(),
                        door.arrival(),
                        exits);
            }
            return;
        }
        for (MapObject object : instance.tileMap().objects()) {
            if (simulation
                    .registry
                    .find(object.type())
                    .filter(type -> type.is("door"))
                    .isPresent()) {
                addDoor(map, object.id(), object.box(), text(object, "map"), text(object, "arrival"), exits);
            }
        }
    }

    private void addDoor(String map, long id, Box box, String to, String arrival, List<MapExit> exits) {
        String path = to.isEmpty() ? null : simulation.maps.resolve(map, to);
        if (path != null) {
            exits.add(new MapExit(map + " door " + id, path, box, arrival));
        }
    }

    private static String text(MapObject object, String name) {
        Object value = object.properties()
                .find(name)
                .map(dev.tilewright.tiled.Property::value)
                .orElse("");
        return value instanceof FileRef file ? file.path() : value.toString();
    }
}
