package dev.tilewright.world.internal.sim;

import dev.tilewright.problem.Wording;
import dev.tilewright.world.Entity;
import dev.tilewright.world.GameSystem;
import dev.tilewright.world.JavaBehavior;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.types.TypeNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The game-wide scripts. Each is the one entity of a type named {@code systems/NAME}, on a map that is never shown, so
 * that ticks, saves and hot reload treat it as they do any other.
 */
public final class Systems {
    /** The path of that map. */
    public static final String MAP = "(systems)";

    private final Simulation simulation;

    Systems(Simulation simulation) {
        this.simulation = simulation;
    }

    /** Their map, if the game has ever had a system. */
    public @Nullable MapInstance map() {
        return simulation.maps.get(MAP);
    }

    /** The system of a name. A wrong name is thrown. */
    public Entity named(String name) {
        MapInstance map = map();
        Entity system = map == null
                ? null
                : map.members.ofType(TypeNames.SYSTEMS + name).first();
        if (system == null) {
            List<String> names = simulation.registry.systems().stream()
                    .map(type -> type.name().substring(TypeNames.SYSTEMS.length()))
                    .toList();
            throw new IllegalArgumentException("there is no system " + Wording.quote(name)
                    + (names.isEmpty()
                            ? "; a game of 0.2 has them in scripts/systems"
                            : Wording.didYouMean(name, names)));
        }
        return system;
    }

    /** Makes and returns the systems that are missing, by the order of their names. Their {@code init} runs once all exist. */
    public List<EntityState> start() {
        List<EntityState> added = new ArrayList<>();
        for (TypeDefinition type : simulation.registry.systems()) {
            MapInstance map = simulation.maps.instance(MAP);
            if (map.entities().states().stream().noneMatch(system -> system.type.equals(type.name()))) {
                EntityState made = simulation.spawner.make(type, Map.of(), map);
                made.awaitsInit = true;
                added.add(made);
            }
        }
        MapInstance map = map();
        if (map != null) {
            map.members.initNewcomers();
        }
        return added;
    }

    /** Calls a method of each system that has it. */
    void tell(String method, String path) {
        MapInstance map = map();
        for (EntityState system :
                map == null ? List.<EntityState>of() : map.entities().states()) {
            tell(system, method, path);
        }
    }

    void tell(EntityState system, String method, String path) {
        if (system.api.responds(method)) {
            simulation.guard.run(system, () -> system.api.call(method, path));
        } else if (system.api instanceof GameSystem java) {
            simulation.guard.run(system, () -> JavaBehavior.tell(java, method, path));
        }
    }
}
