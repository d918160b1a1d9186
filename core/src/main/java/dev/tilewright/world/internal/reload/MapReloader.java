package dev.tilewright.world.internal.reload;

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
import dev.tilewright.world.internal.sim.Counterparts;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.tiles.LiveLayer;
import dev.tilewright.world.internal.tiles.Terrains;
import dev.tilewright.world.internal.types.TypeNames;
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

/** Makes on a map what a designer has changed in its map, and nothing else: what play has done to the rest stays. */
final class MapReloader {
    private final Simulation simulation;
    private final MapInstance instance;
    private final TileMap old;
    private final TileRemapper remapper;
    private final TypeReloader typeReloader;
    private final PropertyReloader propertyReloader;

    /** For the id of each object that is a path, whether it has been edited. */
    private final Map<Integer, Boolean> pathsEdited = new HashMap<>();

    MapReloader(
            Simulation simulation,
            MapInstance instance,
            TileRemapper remapper,
            TypeReloader typeReloader,
            PropertyReloader propertyReloader) {
        this.simulation = simulation;
        this.instance = instance;
        this.remapper = remapper;
        this.typeReloader = typeReloader;
        this.propertyReloader = propertyReloader;
        old = instance.tileMap();
    }

    void apply(TileMap map) {
        Map<MapObject, EntityState> entities = entitiesByObject();
        List<LiveLayer> oldTiles = instance.tileStore.copy();
        Terrains oldTerrains = instance.tileStore.autotiler().terrains;
        instance.replaceMap(map);
        keepTileChanges(oldTiles, oldTerrains);
        if (!map.bounds().equals(old.bounds())) {
            instance.tileStore.borders.joinTerrain();
        }
        instance.entities().states().forEach(this::moveToNewLayer);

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
                EntityState entity = earlier == null ? null : entities.get(earlier);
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
    private Map<MapObject, EntityState> entitiesByObject() {
        Map<MapObject, EntityState> entities = new IdentityHashMap<>();
        for (MapObject object : old.objects()) {
            EntityState entity = instance.placed.ofObject(object.id());
            if (entity != null) {
                entities.put(entity.object, entity);
            }
        }
        instance.entities().states().forEach(entity -> entities.put(entity.object, entity));
        return entities;
    }

    private void add(MapObject object, Layer layer) {
        EntityState holder = instance.placed.ofObject(object.id());
        if (holder != null && holder.removed) {
            instance.placed.release(object.id());
        }
        EntityState hero = heroFor(object);
        if (hero != null) {
            if (hero.id == object.id()) {
                hero.object = object;
            }
            instance.placed.standInFor(object.id(), hero);
        } else {
            EntityState entity = simulation.spawner.place(object, layer, instance);
            entity.awaitsInit = entity.definition != null;
            propertyReloader.assignAll(entity);
        }
    }

    /** One who is here without an object takes a new one of its kind, as on arriving, so that there are not two of it. */
    private @Nullable EntityState heroFor(MapObject object) {
        for (EntityState entity : instance.members.lively().states()) {
            if (isHero(entity) && Counterparts.typesAgree(entity, object) && !instance.placed.standsForAny(entity)) {
                return entity;
            }
        }
        return null;
    }

    private void delete(MapObject object, @Nullable EntityState entity) {
        if (entity == null || entity == instance.placed.ofObject(object.id())) {
            instance.placed.release(object.id());
        }
        if (entity != null && isHero(entity)) {
            entity.object = null;
        } else if (entity != null && instance.holds(entity)) {
            entity.remove();
        }
    }

    private void edit(EntityState entity, MapObject before, MapObject object, Layer layer) {
        entity.object = object;
        if (entity.removed) {
            return;
        }
        if (entity.map == instance) {
            entity.layer = layer;
        }
        entity.tile = object.tile().orElse(null);
        entity.tileFlags = object.shape() instanceof Shape.TileImage image ? image.flags() : 0;
        if (!given(before).equals(given(object))) {
            propertyReloader.markEdited(entity);
        }
        boolean staysPut = isHero(entity) || entity.map != instance;
        boolean afresh = !TypeNames.key(before.type()).equals(TypeNames.key(object.type()))
                || (!staysPut && entity.definition != null && hasNewWay(before, object));
        reshape(entity, before, object, !staysPut && (afresh || !corner(before).equals(corner(object))));
        if (afresh) {
            typeReloader.remake(entity, simulation.registry.find(object.type()).orElse(null));
        }
    }

    private static void reshape(EntityState entity, MapObject before, MapObject object, boolean moves) {
        if (!before.name().equals(object.name())) {
            entity.rename(object.name());
        }
        Box box = object.box();
        entity.place(
                entity.name(),
                moves ? box.x() : entity.x(),
                moves ? box.y() : entity.y(),
                before.width() != object.width() ? box.width() : entity.width(),
                before.height() != object.height() ? box.height() : entity.height());
        if (moves) {
            entity.settle();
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
    private void keepTileChanges(List<LiveLayer> oldTiles, Terrains oldTerrains) {
        for (LiveLayer before : oldTiles) {
            if (remapper.layer(before.layer) instanceof TileLayer layer) {
                instance.tileStore.carryOver(
                        before,
                        oldTerrains,
                        layer,
                        gid -> remapper.gid(old, gid),
                        (column, row) -> !isRepainted(before.layer, column, row));
            }
        }
        instance.placed.paintedIn.entrySet().removeIf(painted -> {
            EntityState entity = painted.getKey();
            Cell cell = painted.getValue();
            boolean gone = !instance.holds(entity);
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
        return !(remapper.layer(before) instanceof TileLayer layer)
                || layer.gid(column, row) != remapper.gid(old, before.gid(column, row));
    }

    private void moveToNewLayer(EntityState entity) {
        if (entity.layer != null) {
            Layer layer = remapper.layer(entity.layer);
            entity.layer = layer != null ? layer : instance.defaults.actorLayer();
        }
    }

    private boolean isHero(EntityState entity) {
        return !entity.removed && (entity.persistent || entity.api == simulation.camera.target());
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
