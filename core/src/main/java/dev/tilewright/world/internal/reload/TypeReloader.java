package dev.tilewright.world.internal.reload;

import dev.tilewright.tiled.MapObject;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.types.JavaType;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Moves living entities to the types that their names stand for, after scripts have come and gone. */
final class TypeReloader {
    private final Simulation simulation;
    private final PropertyReloader propertyReloader;
    private final Map<TypeDefinition, Class<?>> classes = new IdentityHashMap<>();

    TypeReloader(Simulation simulation, PropertyReloader propertyReloader) {
        this.simulation = simulation;
        this.propertyReloader = propertyReloader;
    }

    void update(EntityState entity) {
        TypeDefinition had = entity.definition;
        TypeDefinition wanted = wantedBy(entity);
        if (had instanceof JavaType && (wanted == null || wanted instanceof JavaType)) {
            // No file has done this, and what a program does to the registry leaves living entities alone.
            return;
        }
        if (wanted == null) {
            if (had != null) {
                suspend(entity);
            }
        } else if (classOf(wanted) != entity.api.getClass()) {
            remake(entity, wanted);
        } else if (wanted != had) {
            adopt(entity, wanted);
        }
    }

    /** Puts a new entity in the place of one, with its id and box and nothing of its state. */
    EntityState remake(EntityState old, @Nullable TypeDefinition type) {
        EntityState entity = simulation.spawner.construct(type, old.object != null ? old.object.type() : old.type);
        entity.place(old.name(), old.x(), old.y(), old.width(), old.height());
        entity.object = old.object;
        entity.layer = old.layer;
        entity.tile = old.tile;
        entity.tileFlags = old.tileFlags;
        entity.properties = old.properties;
        entity.awaitsInit = entity.definition != null;
        old.remove();
        simulation.spawner.add(entity, old.map, old.id);
        simulation.maps.all().forEach(instance -> instance.placed.substitute(old, entity));
        Stream.concat(Stream.of(simulation.camera), simulation.screen.others().stream())
                .filter(camera -> camera.target() == old.api)
                .forEach(camera -> camera.follow(entity.api));
        propertyReloader.assignAll(entity);
        return entity;
    }

    private @Nullable TypeDefinition wantedBy(EntityState entity) {
        MapObject object = entity.object;
        return object != null
                ? simulation.spawner.typeOf(object)
                : simulation.registry.find(entity.type).orElse(null);
    }

    /** Its script is gone. It keeps its state and stands still, in case the file comes back. */
    private static void suspend(EntityState entity) {
        entity.definition = null;
        entity.behavior = null;
        entity.stopped = true;
    }

    /** It stays the same object, so that whatever refers to it still does. */
    private void adopt(EntityState entity, TypeDefinition type) {
        boolean wasScenery = entity.definition == null && !entity.stopped;
        entity.stopped &= entity.definition != null;
        entity.type = type.name();
        entity.definition = type;
        entity.behavior = type.behaviorOf(entity.api);
        entity.map.members.enliven(entity);
        if (wasScenery) {
            entity.awaitsInit = true;
            entity.persistent = type.persistent();
            propertyReloader.assignAll(entity);
        }
    }

    private Class<?> classOf(TypeDefinition type) {
        return classes.computeIfAbsent(
                type, key -> simulation.spawner.construct(key, key.name()).api.getClass());
    }
}
