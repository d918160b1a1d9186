package dev.tilewright.world;

import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Cell;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.ObjectLayer;
import dev.tilewright.tiled.ObjectRef;
import dev.tilewright.tiled.Property;
import dev.tilewright.tiled.Shape;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.TileMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes on a stage what a designer has changed in its map, and nothing else: what play has done to the rest stays. */
final class MapReloader {
    private final World world;
    private final MapInstance stage;
    private final TileMap old;
    private final TileRemapper retiling;
    private final TypeReloader retyping;
    private final PropertyReloader refitting;

    /** For the id of each object that is a path, whether it has been edited. */
    private final Map<Integer, Boolean> pathsEdited = new HashMap<>();

    MapReloader(
            World world, MapInstance stage, TileRemapper retiling, TypeReloader retyping, PropertyReloader refitting) {
        this.world = world;
        this.stage = stage;
        this.retiling = retiling;
        this.retyping = retyping;
        this.refitting = refitting;
        old = stage.map();
    }

    void apply(TileMap map) {
        Map<MapObject, Entity> entities = entitiesByObject();
        Tiles oldTiles = stage.tiles();
        stage.replaceMap(map);
        keepTileChanges(oldTiles);
        stage.entities().present().forEach(this::moveToNewLayer);

        // A merge can leave two objects with one id, which are then paired in their order.
        Map<Integer, Deque<MapObject>> unpaired = new LinkedHashMap<>();
        for (MapObject object : old.objects()) {
            unpaired.computeIfAbsent(object.id(), id -> new ArrayDeque<>(1)).add(object);
        }
        for (MapObject object : map.objects()) {
            Deque<MapObject> earlier = unpaired.get(object.id());
            if (earlier != null && isPath(object)) {
                pathsEdited.put(object.id(), differ(earlier.getFirst(), object));
            }
        }
        List<Runnable> additions = new ArrayList<>();
        for (Layer layer : map.allLayers()) {
            for (MapObject object : layer instanceof ObjectLayer holder ? holder.objects() : List.<MapObject>of()) {
                MapObject earlier =
                        unpaired.getOrDefault(object.id(), new ArrayDeque<>(0)).poll();
                Entity entity = earlier == null ? null : entities.get(earlier);
                if (earlier == null || (entity != null && entity.removed && differ(earlier, object))) {
                    additions.add(() -> add(object, layer));
                } else if (entity != null) {
                    edit(entity, earlier, object, layer);
                }
            }
        }
        unpaired.values().forEach(gone -> gone.forEach(object -> delete(object, entities.get(object))));
        additions.forEach(Runnable::run);
    }

    /** An object that a traveller from another map stands for has none. */
    private Map<MapObject, Entity> entitiesByObject() {
        Map<MapObject, Entity> entities = new IdentityHashMap<>();
        for (MapObject object : old.objects()) {
            Entity entity = stage.ofObject(object.id());
            if (entity != null) {
                entities.put(entity.object, entity);
            }
        }
        stage.entities().present().forEach(entity -> entities.put(entity.object, entity));
        return entities;
    }

    private void add(MapObject object, Layer layer) {
        Entity holder = stage.ofObject(object.id());
        if (holder != null && holder.removed) {
            stage.release(object.id());
        }
        Entity hero = heroFor(object);
        if (hero != null) {
            if (hero.id == object.id()) {
                hero.object = object;
            }
            stage.standInFor(object.id(), hero);
        } else {
            Entity entity = world.spawner.place(object, layer, stage);
            entity.awaitsInit = entity.definition != null;
            refitting.assignAll(entity);
        }
    }

    /** One who is here without an object takes a new one of its kind, as on arriving, so that there are not two of it. */
    private @Nullable Entity heroFor(MapObject object) {
        for (Entity entity : stage.lively().present()) {
            if (isHero(entity) && Counterparts.typesAgree(entity, object) && !stage.standsForAny(entity)) {
                return entity;
            }
        }
        return null;
    }

    private void delete(MapObject object, @Nullable Entity entity) {
        if (entity == null || entity == stage.ofObject(object.id())) {
            stage.release(object.id());
        }
        if (entity != null && isHero(entity)) {
            entity.object = null;
        } else if (entity != null && stage.holds(entity)) {
            entity.remove();
        }
    }

    private void edit(Entity entity, MapObject before, MapObject object, Layer layer) {
        entity.object = object;
        if (entity.removed) {
            return;
        }
        if (entity.stage == stage) {
            entity.layer = layer;
        }
        entity.tile = object.tile().orElse(null);
        entity.tileFlags = object.shape() instanceof Shape.TileImage image ? image.flags() : 0;
        if (!given(before).equals(given(object))) {
            refitting.markEdited(entity);
        }
        boolean staysPut = isHero(entity) || entity.stage != stage;
        boolean afresh = !TypeNames.key(before.type()).equals(TypeNames.key(object.type()))
                || (!staysPut && entity.definition != null && hasNewWay(before, object));
        reshape(entity, before, object, !staysPut && (afresh || !corner(before).equals(corner(object))));
        if (afresh) {
            retyping.remake(entity, world.registry.find(object.type()).orElse(null));
        }
    }

    private static void reshape(Entity entity, MapObject before, MapObject object, boolean moves) {
        if (!before.name().equals(object.name())) {
            entity.setName(object.name());
        }
        Box box = object.box();
        entity.place(
                entity.name(),
                moves ? box.x() : entity.x(),
                moves ? box.y() : entity.y(),
                before.width() != object.width() ? box.width() : entity.width(),
                before.height() != object.height() ? box.height() : entity.height());
        if (moves) {
            entity.movedAt = -1;
            if (entity.body != null) {
                entity.body.lift();
            }
        }
    }

    /** One that goes along a path has worked out its way already, and must begin again if it or the path is edited. */
    private boolean hasNewWay(MapObject before, MapObject object) {
        for (Property property : object.properties()) {
            Boolean edited = property.value() instanceof ObjectRef path ? pathsEdited.get(path.id()) : null;
            if (edited != null && (edited || differ(before, object))) {
                return true;
            }
        }
        return false;
    }

    /** What play has done to a cell stays, unless the designer has painted that very cell. */
    private void keepTileChanges(Tiles oldTiles) {
        for (Tiles.Change change : oldTiles.changes()) {
            if (!isRepainted(change.layer(), change.column(), change.row())
                    && retiling.layer(change.layer()) instanceof TileLayer layer) {
                stage.tiles().setGid(layer, change.column(), change.row(), retiling.gid(old, change.gid()));
            }
        }
        stage.tiles().takeCellProperties(oldTiles);
        stage.paintedIn.entrySet().removeIf(painted -> {
            Entity entity = painted.getKey();
            Cell cell = painted.getValue();
            boolean gone = !stage.holds(entity);
            if (!gone
                    && !isHero(entity)
                    && entity.layer instanceof TileLayer layer
                    && isRepainted(layer, cell.column(), cell.row())) {
                entity.remove();
                return true;
            }
            return gone;
        });
    }

    private boolean isRepainted(TileLayer before, int column, int row) {
        return !(retiling.layer(before) instanceof TileLayer layer)
                || layer.gid(column, row) != retiling.gid(old, before.gid(column, row));
    }

    private void moveToNewLayer(Entity entity) {
        if (entity.layer != null) {
            Layer layer = retiling.layer(entity.layer);
            entity.layer = layer != null ? layer : stage.looks.actorLayer();
        }
    }

    private boolean isHero(Entity entity) {
        return !entity.removed
                && (entity.persistent() || entity == world.camera().target());
    }

    private static boolean isPath(MapObject object) {
        return object.type().isEmpty()
                && (object.shape() instanceof Shape.Polyline
                        || object.shape() instanceof Shape.Polygon
                        || object.shape() instanceof Shape.Ellipse);
    }

    private static boolean differ(MapObject one, MapObject other) {
        return !one.box().equals(other.box())
                || one.rotation() != other.rotation()
                || !one.name().equals(other.name())
                || !one.type().equals(other.type())
                || !given(one).equals(given(other))
                || !Objects.equals(outline(one), outline(other));
    }

    /** Tiles are new objects with each reading, so theirs are compared by number. */
    private static Object outline(MapObject object) {
        return object.shape() instanceof Shape.TileImage image
                ? List.of(image.flags(), Optional.ofNullable(image.tile()).map(Tile::id))
                : object.shape();
    }

    private static List<Double> corner(MapObject object) {
        return List.of(object.box().x(), object.box().y());
    }

    /** The defaults of a Tiled class are only an export of the type's own. */
    private static Map<String, Object> given(MapObject object) {
        Map<String, Object> values = new HashMap<>();
        for (Property property : object.properties()) {
            if (!property.fromClass()) {
                values.put(property.name(), property.value());
            }
        }
        return values;
    }
}
