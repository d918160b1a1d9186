package dev.tilewright.world;

import dev.tilewright.tiled.MapObject;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Moves living entities to the types that their names stand for, after scripts have come and gone. */
final class TypeReloader {
    private final World world;
    private final PropertyReloader refitting;
    private final Map<TypeDefinition, Class<?>> classes = new IdentityHashMap<>();

    TypeReloader(World world, PropertyReloader refitting) {
        this.world = world;
        this.refitting = refitting;
    }

    void update(Entity entity) {
        TypeDefinition had = entity.definition;
        TypeDefinition wanted = wantedBy(entity);
        if (had instanceof JavaType && (wanted == null || wanted instanceof JavaType)) {
            // No file has done this, and what a program does to the registry leaves living entities alone.
            return;
        }
        if (wanted == null) {
            if (had != null) {
                layToRest(entity);
            }
        } else if (classOf(wanted) != entity.getClass()) {
            remake(entity, wanted);
        } else if (wanted != had) {
            adopt(entity, wanted);
        }
    }

    /** Puts a new entity in the place of one, with its id and box and nothing of its state. */
    Entity remake(Entity old, @Nullable TypeDefinition type) {
        Entity entity = world.spawner.construct(type, old.object != null ? old.object.type() : old.type);
        entity.place(old.name(), old.x(), old.y(), old.width(), old.height());
        entity.object = old.object;
        entity.layer = old.layer;
        entity.tile = old.tile;
        entity.tileFlags = old.tileFlags;
        entity.properties = old.properties;
        entity.awaitsInit = entity.definition != null;
        old.remove();
        world.spawner.add(entity, old.stage, old.id);
        world.travel.visited().forEach(stage -> stage.substitute(old, entity));
        if (world.camera().target() == old) {
            world.camera().follow(entity);
        }
        refitting.assignAll(entity);
        return entity;
    }

    private @Nullable TypeDefinition wantedBy(Entity entity) {
        MapObject object = entity.object;
        return object != null
                ? world.spawner.typeOf(object)
                : world.registry.find(entity.type).orElse(null);
    }

    /** Its script is gone. It keeps its state and stands still, in case the file comes back. */
    private static void layToRest(Entity entity) {
        entity.definition = null;
        entity.behavior = null;
        entity.stopped = true;
    }

    /** It stays the same object, so that whatever refers to it still does. */
    private void adopt(Entity entity, TypeDefinition type) {
        boolean wasScenery = entity.definition == null && !entity.stopped;
        entity.stopped &= entity.definition != null;
        entity.type = type.name();
        entity.definition = type;
        entity.behavior = type.behaviorOf(entity);
        entity.stage.enliven(entity);
        if (wasScenery) {
            entity.awaitsInit = true;
            entity.setPersistent(type.persistent());
            refitting.assignAll(entity);
        }
    }

    private Class<?> classOf(TypeDefinition type) {
        return classes.computeIfAbsent(
                type, key -> world.spawner.construct(key, key.name()).getClass());
    }
}
