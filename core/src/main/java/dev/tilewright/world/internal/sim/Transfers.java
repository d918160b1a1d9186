package dev.tilewright.world.internal.sim;

import dev.tilewright.problem.ProblemException;
import dev.tilewright.tiled.MapWorld;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.Numbers;
import dev.tilewright.world.internal.navigation.Journey;
import dev.tilewright.world.internal.types.Hook;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Moves single entities from map to map while the player stays: when asked to, and over the borders of a seamless world. */
public final class Transfers {
    private final Simulation simulation;

    /** Those that were asked for in this tick, in order. */
    @Saved("planned")
    private final List<Transfer> planned = new ArrayList<>();

    /** To the object of a name, or else with its top left at x, y. */
    private record Transfer(Entity entity, String map, String arrival, double x, double y) {}

    Transfers(Simulation simulation) {
        this.simulation = simulation;
    }

    public void request(EntityState entity, String map, double x, double y) {
        request(entity, map, "", Numbers.position("x", x), Numbers.position("y", y));
    }

    public void request(EntityState entity, String map, String arrival) {
        request(entity, map, arrival, entity.x(), entity.y());
    }

    private void request(EntityState entity, String map, String arrival, double x, double y) {
        simulation.checkMayChange();
        if (entity.map.holdsSystems()) {
            throw new IllegalArgumentException("a system is on no map, and cannot be put on one");
        }
        simulation.costs.memory(64);
        simulation.costs.work(200);
        planned.add(new Transfer(entity.api, simulation.maps.require(map), arrival, x, y));
    }

    /** Makes the planned transfers. Those that their {@code arrive} callbacks ask for wait for the next tick. */
    void carryOut() {
        if (planned.isEmpty()) {
            return;
        }
        Map<EntityState, Transfer> latest = new LinkedHashMap<>();
        planned.forEach(transfer -> latest.put(EntityState.of(transfer.entity), transfer));
        planned.clear();
        Map<EntityState, MapInstance> moves = new LinkedHashMap<>();
        latest.forEach((entity, transfer) -> {
            MapInstance to = entity.removed ? null : load(transfer.map);
            if (to != null) {
                moves.put(entity, to);
            }
        });
        move(moves);
        moves.forEach((entity, map) -> {
            Transfer transfer = Objects.requireNonNull(latest.get(entity));
            if (transfer.arrival.isEmpty()) {
                entity.teleport(transfer.x, transfer.y);
            } else {
                MapTransitions.placeAt(map, transfer.arrival, List.of(entity));
            }
        });
        moves.keySet().forEach(Doorway::excuse);
        moves.keySet().forEach(entity -> simulation.guard.run(entity, Hook.ARRIVE, null));
    }

    /** Gives each entity whose middle has crossed a border of a seamless world to the map that it is now on. */
    void handOver() {
        Map<EntityState, MapInstance> moves = null;
        List<MapInstance> maps = simulation.active.maps();
        for (int i = 0; i < maps.size(); i++) {
            MapInstance map = maps.get(i);
            MapWorld world = map.world();
            for (int j = 0; world != null && j < map.members.lively().size(); j++) {
                EntityState entity = map.members.lively().get(j);
                MapInstance to = hasLeft(entity, map) ? mapUnder(entity, world) : null;
                if (to != null && to != map) {
                    moves = moves != null ? moves : new LinkedHashMap<>();
                    moves.put(entity, to);
                }
            }
        }
        if (moves != null) {
            move(moves);
        }
    }

    /** Takes entities to other maps, with their coordinates as they are. */
    void move(Map<EntityState, MapInstance> moves) {
        moves.entrySet().removeIf(move -> move.getKey().removed);
        Set<MapInstance> left = new LinkedHashSet<>();
        moves.forEach((entity, to) -> {
            if (entity.map != to) {
                left.add(entity.map);
                entity.map.members.depart(entity, to);
            }
        });
        left.forEach(map -> map.members.tidy(true));
        moves.forEach((entity, to) -> {
            if (entity.map != to) {
                to.members.receive(entity, null);
            }
            if (Journey.isOn(entity)) {
                simulation.active.wake(to);
            }
        });
    }

    /** An object that a designer has placed over the border stays with its map until it moves. */
    private static boolean hasLeft(EntityState entity, MapInstance map) {
        return !map.covers(entity.x() + entity.width() / 2, entity.y() + entity.height() / 2)
                && map.holds(entity)
                && (entity.id < 0
                        || entity.object == null
                        || !entity.object.box().equals(entity.box()));
    }

    private @Nullable MapInstance mapUnder(EntityState entity, MapWorld world) {
        MapInstance near = entity.map.plane.mapAt(entity.x() + entity.width() / 2, entity.y() + entity.height() / 2);
        Point middle = entity.middleOnScreen();
        return near != null
                ? near
                : world.placeAt(middle.x(), middle.y())
                        .map(place -> load(place.map().path()))
                        .orElse(null);
    }

    private @Nullable MapInstance load(String path) {
        try {
            // A created map may have been forgotten since.
            return simulation.maps.get(path) != null
                            || simulation.maps.find(path).isPresent()
                    ? simulation.maps.load(path)
                    : null;
        } catch (ProblemException e) {
            simulation.problems.report(e.problem());
            return null;
        }
    }
}
