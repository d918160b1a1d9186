package dev.tilewright.world.internal.state;

import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.world.JavaBehavior;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.Numbers;
import dev.tilewright.world.internal.sim.Counterparts;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.MapPopulator;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.types.Hook;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How a save puts a world together again, which must have no map in play yet. It knows nothing of the format. */
public final class WorldRestorer {
    private final Simulation simulation;
    private final Map<MapInstance, MapPopulator> populators = new HashMap<>();
    private final List<EntityState> givenTypes = new ArrayList<>();

    public WorldRestorer(Simulation simulation) {
        this.simulation = simulation;
    }

    /** A map with no entities, counted as visited. Null if the game has no such file. */
    public @Nullable MapInstance open(String path) {
        return simulation.maps.reopen(path);
    }

    public boolean hasType(MapObject object) {
        return !object.type().isBlank()
                && simulation.registry.find(object.type()).isPresent();
    }

    /** An entity that is nowhere yet. It is scenery if there is no type or its constructor fails. */
    public EntityState construct(@Nullable TypeDefinition type, String written) {
        return simulation.spawner.construct(type, written);
    }

    /** The entity of an object that was saved as scenery, to be admitted. If it has a type now, it awaits its init. */
    public EntityState of(MapObject object, Layer layer, MapInstance instance, long sequence) {
        EntityState entity = simulation.spawner.construct(object, layer);
        entity.map = instance;
        entity.id = object.id();
        entity.sequence = sequence;
        simulation.spawner.reserve(entity.id, sequence);
        if (entity.definition != null) {
            givenTypes.add(entity);
        }
        return entity;
    }

    public void place(EntityState entity, MapInstance instance, long id, long sequence, String name, Box box) {
        entity.map = instance;
        entity.id = id;
        entity.sequence = sequence;
        simulation.spawner.reserve(entity.id, sequence);
        entity.place(
                name,
                Numbers.position("x", box.x()),
                Numbers.position("y", box.y()),
                Numbers.extent("width", box.width()),
                Numbers.extent("height", box.height()));
    }

    /** One whose layer is gone joins the actors. */
    public void setLayer(EntityState entity, @Nullable Layer layer) {
        entity.layer = layer != null ? layer : entity.map.defaults.actorLayer();
    }

    /** Puts an entity on its map, unless it has been removed. Either way its object is taken. */
    public void admit(EntityState entity) {
        if (!entity.removed) {
            entity.map.members.add(entity);
        }
        if (entity.id > 0) {
            entity.map.placed.standFor((int) entity.id, entity);
        }
    }

    public void awaitInit(EntityState entity) {
        entity.awaitsInit = true;
        if (entity.scheduler != null && entity.runs()) {
            // Its init failed before, and will now set them up again.
            entity.scheduler.cancelAll();
        }
    }

    /** Makes the entities of the objects and painted tiles that the save knows nothing of. They await their init. */
    public void populateAdditions(MapInstance instance) {
        if (instance.isWhole()) {
            addNewObjects(instance);
        }
        assignGivenTypes(instance);
    }

    private void addNewObjects(MapInstance instance) {
        // The hero may have been put on this map since, or been deleted and placed again.
        List<EntityState> persistent = instance.members.lively().states().stream()
                .filter(entity -> entity.persistent)
                .collect(Collectors.toList());
        if (!persistent.isEmpty()) {
            instance.tileMap().objects().forEach(object -> persistent.remove(instance.placed.ofObject(object.id())));
            Counterparts.of(persistent, instance.tileMap())
                    .forEach((entity, object) -> instance.placed.standFor(object.id(), entity));
        }
        new MapPopulator(simulation, instance)
                .populate()
                .forEach(entity -> entity.awaitsInit = entity.definition != null);
    }

    /** Gives their properties to the objects that were saved as scenery, and have a type now. They await their init. */
    public void assignGivenTypes(MapInstance instance) {
        for (EntityState entity : givenTypes) {
            if (entity.map == instance) {
                populatorOf(instance).assign(entity);
                entity.awaitsInit = true;
            }
        }
    }

    /** Gives it the properties that its object has now. Its fields are not touched. */
    public void readProperties(EntityState entity) {
        if (entity.definition != null) {
            entity.properties = populatorOf(entity.map).valuesOf(entity);
        }
    }

    /** Renews all that follows from the state, once that is complete. */
    public void settle() {
        simulation.lastOfEarlierTicks = simulation.spawner.lastSequence();
        simulation.active.restored();
        for (MapInstance instance : simulation.maps.all()) {
            instance.entities().states().forEach(this::noteIfMoved);
            instance.forgetCollision();
            instance.members.tidy(false);
        }
    }

    /** Scenery that is not where its map has it is lively. */
    public void noteIfMoved(EntityState entity) {
        if (entity.object != null && !entity.object.box().equals(entity.box())) {
            entity.map.members.enliven(entity);
        }
    }

    public void migrate(EntityState entity, int version, Map<String, @Nullable Object> fields) {
        simulation.guard.run(entity, () -> JavaBehavior.migrate(entity.api, version, fields));
    }

    /** Runs {@code restore} of the saved entities. */
    public void wake(List<EntityState> saved) {
        for (EntityState entity : saved) {
            if (entity.handles(Hook.RESTORE) && !entity.awaitsInit) {
                simulation.onMap(entity.map, () -> {
                    simulation.guard.run(entity, Hook.RESTORE, null);
                    // It may have given itself callbacks again.
                    entity.map.members.enlist(entity);
                });
            }
        }
    }

    private MapPopulator populatorOf(MapInstance instance) {
        return populators.computeIfAbsent(instance, map -> new MapPopulator(simulation, map));
    }
}
