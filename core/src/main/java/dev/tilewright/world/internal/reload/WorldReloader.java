package dev.tilewright.world.internal.reload;

import dev.tilewright.problem.Problem;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.collision.BodyState;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.MapPopulator;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.motion.Body;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Brings a running world into line with types and maps that have been edited. Make one between two ticks and before
 * anything is reloaded, since it goes by the difference.
 */
public final class WorldReloader {
    /** What is found as entities are given their types and properties, and so is found again by {@link #finish}. */
    private static final Set<String> SPAWN_CODES =
            Set.of("unknown-type", "missing-property", "missing-object", "wrong-value");

    private final Simulation simulation;
    private final List<TypeDefinition> typesBefore;
    private final PropertyReloader propertyReloader;
    private final TypeReloader typeReloader;
    private final Map<EntityState, BodyState> bodiesAsGiven = new IdentityHashMap<>();
    private final Set<MapInstance> edited = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Notes how the world is now. */
    public WorldReloader(Simulation simulation) {
        this.simulation = simulation;
        typesBefore = simulation.registry.types();
        propertyReloader = new PropertyReloader(simulation);
        typeReloader = new TypeReloader(simulation, propertyReloader);
        for (EntityState entity : everyone()) {
            propertyReloader.remember(entity);
            if (entity.body != null) {
                bodiesAsGiven.put(entity, new BodyState(entity));
            }
        }
    }

    /** Gives a map that is or was in play its new contents. */
    public void replaceMap(MapInstance instance, TileMap map) {
        if (!simulation.maps.isLoaded(instance)) {
            instance.replaceMap(map);
            return;
        }
        TileRemapper remapper = new TileRemapper(map);
        new MapReloader(simulation, instance, remapper, typeReloader, propertyReloader).apply(map);
        everyone().forEach(remapper::update);
        edited.add(instance);
    }

    /** Gives every entity the type and the properties that it should now have, and starts those that are new. */
    public void finish() {
        boolean newTypes = !simulation.registry.types().equals(typesBefore);
        simulation.problems.renew(this::isFromSpawning, () -> {
            everyone().forEach(typeReloader::update);
            for (MapInstance instance : simulation.maps.all()) {
                if ((newTypes || edited.contains(instance)) && instance.isWhole()) {
                    new MapPopulator(simulation, instance)
                            .populatePainted()
                            .forEach(entity -> entity.awaitsInit = true);
                }
                propertyReloader.update(instance);
                instance.members.index.forgetTypes();
                instance.forgetCollision();
                instance.members.tidy(true);
            }
        });
        bodiesAsGiven.forEach(WorldReloader::updateBody);
        // Those on maps that sleep start when their map wakes.
        if (simulation.hasMap()) {
            simulation.startNewcomers();
        }
    }

    /** Lets the entities that errors have stopped run again, and forgets those errors. */
    public void resume() {
        simulation.problems.forgetRecurring();
        for (EntityState entity : everyone()) {
            if (entity.stopped && entity.definition != null) {
                entity.stopped = false;
                if (entity.scheduler != null && entity.awaitsInit) {
                    // Its init will set them up again.
                    entity.scheduler.cancelAll();
                } else if (entity.scheduler != null) {
                    entity.scheduler.restartFailedTasks();
                }
            }
        }
    }

    private boolean isFromSpawning(Problem problem) {
        return SPAWN_CODES.contains(problem.code())
                && simulation.maps.all().stream()
                        .flatMap(instance -> instance.tileMap().sources().stream())
                        .anyMatch(file -> file.name().equals(problem.location().file()));
    }

    /** What the files now say otherwise wins, and the rest stays as scripts have set it. */
    private static void updateBody(EntityState entity, BodyState before) {
        if (entity.removed) {
            return;
        }
        BodyState now = new BodyState(entity);
        Body body = entity.body().api;
        if (now.solid != before.solid) {
            body.setSolid(now.solid);
        }
        if (now.oneWay != before.oneWay) {
            body.setOneWay(now.oneWay);
        }
        if (now.ladder != before.ladder) {
            body.setLadder(now.ladder);
        }
        if (!now.group.equals(before.group)) {
            body.setGroup(now.group);
        }
    }

    private List<EntityState> everyone() {
        return simulation.maps.all().stream()
                .flatMap(instance -> instance.entities().states().stream())
                .toList();
    }
}
