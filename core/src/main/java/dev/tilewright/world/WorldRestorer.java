package dev.tilewright.world;

import dev.tilewright.Internal;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.world.time.Activity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How a save puts a world together again, which must have no map in play yet. It knows nothing of the format. */
@Internal
public final class WorldRestorer {
    private final World world;
    private final Map<MapInstance, MapPopulator> castings = new HashMap<>();
    private final List<Entity> givenTypes = new ArrayList<>();

    public WorldRestorer(World world) {
        this.world = world;
    }

    /** A map with no entities, counted as visited. Null if the game has no such file. */
    public @Nullable MapInstance open(String path) {
        return world.travel.open(path);
    }

    /** Puts it in play, with nobody told. */
    public void show(MapInstance stage) {
        world.stage = stage;
    }

    public boolean hasType(MapObject object) {
        return !object.type().isBlank() && world.registry.find(object.type()).isPresent();
    }

    /** An entity that is nowhere yet. It is scenery if there is no type or its constructor fails. */
    public Entity construct(@Nullable TypeDefinition type, String written) {
        return world.spawner.construct(type, written);
    }

    /** The entity of an object that was saved as scenery, to be admitted. If it has a type now, it awaits its init. */
    public Entity of(MapObject object, Layer layer, MapInstance stage, long sequence) {
        Entity entity = world.spawner.construct(object, layer);
        entity.stage = stage;
        entity.id = object.id();
        entity.sequence = sequence;
        world.spawner.reserve(entity.id, sequence);
        if (entity.definition != null) {
            givenTypes.add(entity);
        }
        return entity;
    }

    public void place(Entity entity, MapInstance stage, long id, long sequence, String name, Box box) {
        entity.stage = stage;
        entity.id = id;
        entity.sequence = sequence;
        world.spawner.reserve(entity.id, sequence);
        entity.place(
                name,
                Entity.checkedPosition("x", box.x()),
                Entity.checkedPosition("y", box.y()),
                Entity.checked("width", box.width(), 0),
                Entity.checked("height", box.height(), 0));
    }

    public void setObject(Entity entity, MapObject object) {
        Spawner.setObject(entity, object);
    }

    public void setTile(Entity entity, @Nullable Tile tile, int flags) {
        entity.tile = tile;
        entity.tileFlags = flags;
    }

    /** One whose layer is gone joins the actors. */
    public void setLayer(Entity entity, @Nullable Layer layer) {
        entity.layer = layer != null ? layer : entity.stage.looks.actorLayer();
    }

    public void markRemoved(Entity entity) {
        entity.removed = true;
    }

    public void stop(Entity entity) {
        entity.stopped = true;
    }

    /** Puts an entity on its map, unless it has been removed. Either way its object is taken. */
    public void admit(Entity entity) {
        if (!entity.removed) {
            entity.stage.add(entity);
        }
        if (entity.id > 0) {
            entity.stage.standFor((int) entity.id, entity);
        }
    }

    public void standIn(MapInstance stage, int objectId, Entity traveller) {
        stage.standInFor(objectId, traveller);
    }

    public void awaitInit(Entity entity) {
        entity.awaitsInit = true;
        if (entity.agenda != null && entity.runs()) {
            // Its init failed before, and will now set them up again.
            entity.agenda.cancelAll();
        }
    }

    public void notePainted(MapInstance stage, TileLayer layer, int column, int row) {
        stage.notePainted(layer, column, row);
    }

    /** Makes the entities of the objects and painted tiles that the save knows nothing of. They await their init. */
    public void castAdditions(MapInstance stage) {
        // The hero may have been put on this map since, or been deleted and placed again.
        List<Entity> persistent =
                stage.lively().present().stream().filter(Entity::persistent).collect(Collectors.toList());
        if (!persistent.isEmpty()) {
            stage.map().objects().forEach(object -> persistent.remove(stage.ofObject(object.id())));
            Counterparts.of(persistent, stage.map()).forEach((entity, object) -> stage.standFor(object.id(), entity));
        }
        MapPopulator casting = new MapPopulator(world, stage);
        casting.cast().forEach(entity -> entity.awaitsInit = entity.definition != null);
        for (Entity entity : givenTypes) {
            if (entity.stage == stage) {
                casting.assign(entity);
                entity.awaitsInit = true;
            }
        }
    }

    /** Gives it the properties that its object has now. Its fields are not touched. */
    public void readProperties(Entity entity) {
        if (entity.definition != null) {
            entity.properties = castings.computeIfAbsent(entity.stage, stage -> new MapPopulator(world, stage))
                    .valuesOf(entity);
        }
    }

    public void setProperties(Entity entity, Map<String, @Nullable Object> properties) {
        entity.properties = properties;
    }

    public void resume(Entity entity, Activity activity) {
        if (!entity.removed) {
            entity.agenda().restore(activity);
        }
    }

    /** Renews all that follows from the state, once that is complete. */
    public void settle() {
        world.lastOfEarlierTicks = world.spawner.lastSequence();
        for (MapInstance stage : world.travel.visited()) {
            for (Entity entity : stage.entities().present()) {
                if (entity.object != null
                        && !entity.object
                                .box()
                                .equals(new Box(entity.x(), entity.y(), entity.width(), entity.height()))) {
                    stage.enliven(entity);
                }
            }
            stage.forgetSpace();
            stage.tidy(false);
        }
    }

    public void migrate(Entity entity, int version, Map<String, @Nullable Object> fields) {
        world.guard.run(entity, () -> entity.migrate(version, fields));
    }

    /** Does some work for an entity with its own map in play, which is the one that it expects to find. */
    public void onItsMap(Entity entity, Runnable work) {
        MapInstance shown = world.stage;
        world.stage = entity.stage;
        try {
            work.run();
        } finally {
            world.stage = shown;
        }
    }

    /** Runs {@code restore} of the saved entities, and then {@code init} of those that are new to the map in play. */
    public void wake(List<Entity> saved) {
        for (Entity entity : saved) {
            if (entity.handles(Hook.RESTORE) && !entity.awaitsInit) {
                onItsMap(entity, () -> {
                    world.guard.run(entity, Hook.RESTORE, null);
                    // It may have given itself callbacks again.
                    entity.stage.enlist(entity);
                });
            }
        }
        world.travel.initNewcomers();
    }
}
