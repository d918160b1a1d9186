package dev.tilewright.game.internal.save.read;

import dev.tilewright.files.GamePaths;
import dev.tilewright.game.internal.save.MapReferences;
import dev.tilewright.game.internal.save.MapReferences.ObjectOnMap;
import dev.tilewright.game.internal.save.TilePacking;
import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.game.internal.save.write.SaveWriter;
import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.world.Entity;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.state.WorldRestorer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sets a saved map up again: its tiles, and its entities with no state yet, reconciled with the map as it is now. */
final class MapStateReader {
    /** More than a map can have, so that a few digits cannot ask for all memory. */
    private static final int MOST_SCENERY = 2_000_000;

    /** The entities whose state is to be read, and those that cannot be made, each with its line. */
    final List<SavedEntity> revived = new ArrayList<>();

    final List<SavedEntity> dormant = new ArrayList<>();

    /** Those of the revived whose objects are gone. They are removed, and their lines are kept. */
    final List<SavedEntity> displaced = new ArrayList<>();

    private final LoadContext loading;
    private final WorldRestorer restorer;
    private final Map<String, MapReferences> parts = new HashMap<>();
    private final Map<String, Optional<TypeDefinition>> types = new HashMap<>();
    private final Map<MapInstance, Node> instances = new LinkedHashMap<>();
    private long sceneryWithoutObject;

    record SavedEntity(Entity entity, Node node) {}

    MapStateReader(LoadContext loading, WorldRestorer restorer) {
        this.loading = loading;
        this.restorer = restorer;
    }

    /** False if the game has no such map any more. */
    boolean open(Node map) {
        MapInstance instance = restorer.open(map.text("path"));
        String named = loading.game.setup().map();
        if (instance == null
                && named != null
                && GamePaths.fileName(named).equals(GamePaths.fileName(map.text("path")))) {
            // A map outside any game has a path that depends on where the command is called from.
            instance = restorer.open(named);
        }
        if (instance != null) {
            if (instances.put(instance, map) != null) {
                throw map.damage("it has the map " + Wording.quote(instance.path()) + " twice");
            }
            parts.put(map.text("path"), new MapReferences(instance.tileMap()));
        }
        return instance != null;
    }

    Map<MapInstance, Node> instances() {
        return instances;
    }

    void populate(MapInstance instance, Node map) {
        MapReferences own = partsOf(map.text("path"), map);
        admit(instance, own, map);
        for (Object written : map.list("cells")) {
            setCell(instance, own, map.as(written, List.class, "cells"), map);
        }
        for (Node layer : map.nodes("packed")) {
            if (!new TilePacking(instance, own).read(layer)) {
                warnOfLostCells(instance);
            }
        }
        for (Object written : map.list("repainted")) {
            List<?> cell = map.as(written, List.class, "repainted");
            if (own.layer(whole(cell, 0, map)) instanceof TileLayer layer) {
                instance.placed.notePainted(layer, (int) whole(cell, 1, map), (int) whole(cell, 2, map));
            }
        }
    }

    /** Makes the entities that a map's node lists, and puts those on the map that are not removed. */
    List<EntityState> admit(MapInstance instance, MapReferences own, Node map) {
        List<EntityState> entities = new ArrayList<>();
        for (Node line : map.nodes("entities")) {
            entities.add(entity(line, instance, own));
        }
        forEachScenery(map, (id, serial) -> {
            EntityState entity = scenery(instance, own, id, serial, map);
            if (!entity.removed) {
                entities.add(entity);
            }
        });
        entities.sort(Comparator.comparingLong(each -> each.sequence));
        entities.forEach(restorer::admit);
        return entities;
    }

    /** Lets lines refer to the objects and tiles of a map that is open already. */
    MapReferences know(MapInstance instance) {
        return parts.computeIfAbsent(instance.path(), path -> new MapReferences(instance.tileMap()));
    }

    /** Gives the entities of a missing map something to be referred to by, and returns those stand-ins. */
    List<Entity> standInsOf(Node map, MapInstance anywhere) {
        List<Entity> standIns = new ArrayList<>();
        for (Node line : map.nodes("entities")) {
            EntityState entity = restorer.construct(null, line.text("type"));
            standIns.add(gone(placed(entity, line, anywhere)).api);
        }
        forEachScenery(map, (id, serial) -> standIns.add(vanished(anywhere, id, serial, map).api));
        return standIns;
    }

    /** To follow once every entity of every map exists. */
    void link(MapInstance instance, Node map) {
        for (Object written : map.list("standIns")) {
            List<?> pair = map.as(written, List.class, "standIns");
            Entity traveller = loading.references.entity(map.as(pair.get(1), Node.class, "standIns"));
            instance.placed.standInFor((int) whole(pair, 0, map), EntityState.of(traveller));
        }
    }

    private EntityState entity(Node line, MapInstance instance, MapReferences own) {
        long id = line.whole("id");
        MapReferences home = line.has("from") ? parts.get(line.text("from")) : own;
        ObjectOnMap placed = objectOf(home, id >= 0 ? id : line.whole("object"), (int) line.whole("twin"));
        boolean removed = line.flag("removed");
        boolean isScenery = !line.has("type");
        if (isScenery && id >= 0 && placed != null && !removed && restorer.hasType(placed.object())) {
            return scenery(instance, own, id, line.whole("serial"), line);
        }
        String name = line.text(isScenery ? "scenery" : "type");
        TypeDefinition type = isScenery
                ? null
                : types.computeIfAbsent(name, loading.game.registry()::find).orElse(null);
        EntityState entity = placed(restorer.construct(type, name), line, instance);
        if (!isScenery && entity.definition == null) {
            dormant.add(new SavedEntity(entity.api, line));
            return gone(entity);
        }
        if (line.has("persistent")) {
            entity.persistent = line.flag("persistent");
        }
        if (placed != null) {
            entity.setObject(placed.object());
        } else if (line.has("tile") && home != null) {
            entity.tileFlags = (int) line.whole("flips") << SaveWriter.FLIP_SHIFT;
            entity.tile = home.tile(line.text("tile"));
        }
        if (!removed || id >= 0 || line.has("layer")) {
            restorer.setLayer(entity, id >= 0 && placed != null ? placed.layer() : own.layer(line.whole("layer")));
        }
        revived.add(new SavedEntity(entity.api, line));
        if (!removed && id >= 0 && placed == null && !entity.persistent) {
            // Its object has been deleted, or was on the map of a mod that may come back.
            displaced.add(new SavedEntity(entity.api, line));
            return gone(entity);
        }
        return removed ? gone(entity) : entity;
    }

    private EntityState placed(EntityState entity, Node line, MapInstance instance) {
        List<?> box = line.list("box");
        restorer.place(
                entity,
                instance,
                line.whole("id"),
                line.whole("serial"),
                line.text("name"),
                new Box(number(box, 0, line), number(box, 1, line), number(box, 2, line), number(box, 3, line)));
        loading.references.add(line.whole("serial"), entity.api, line);
        return entity;
    }

    /** It is as the map has it now. If it has been given a type since, it begins its life. */
    private EntityState scenery(MapInstance instance, MapReferences own, long id, long serial, Node where) {
        ObjectOnMap placed = objectOf(own, id, 0);
        if (placed == null) {
            return vanished(instance, id, serial, where);
        }
        EntityState entity = restorer.of(placed.object(), placed.layer(), instance, serial);
        loading.references.add(serial, entity.api, where);
        return entity;
    }

    private EntityState vanished(MapInstance instance, long id, long serial, Node where) {
        if (++sceneryWithoutObject > MOST_SCENERY) {
            throw where.damage("it has more scenery than its maps");
        }
        EntityState entity = restorer.construct(null, "");
        restorer.place(entity, instance, id, serial, "", new Box(0, 0, 0, 0));
        loading.references.add(serial, entity.api, where);
        return gone(entity);
    }

    private EntityState gone(EntityState entity) {
        entity.removed = true;
        return entity;
    }

    private void setCell(MapInstance instance, MapReferences own, List<?> cell, Node map) {
        Tile tile = cell.size() > 3 ? own.tile(map.as(cell.get(3), String.class, "cells")) : null;
        if (own.layer(whole(cell, 0, map)) instanceof TileLayer layer && (tile != null || cell.size() == 3)) {
            int gid = tile == null
                    ? 0
                    : instance.tileMap().gid(tile) | ((int) whole(cell, 4, map) << SaveWriter.FLIP_SHIFT);
            instance.tiles().setGid(layer, (int) whole(cell, 1, map), (int) whole(cell, 2, map), gid);
        } else {
            warnOfLostCells(instance);
        }
    }

    private void warnOfLostCells(MapInstance instance) {
        loading.warn(
                "changed-map",
                instance.path() + " no longer has the layer or the tile of some cells that the game had changed");
    }

    private void forEachScenery(Node map, SceneryVisitor visitor) {
        for (Object written : map.list("scenery")) {
            List<?> run = map.as(written, List.class, "scenery");
            long count = whole(run, 2, map);
            if (count > MOST_SCENERY) {
                throw map.damage("it has more scenery than its maps");
            }
            for (long i = 0; i < count; i++) {
                visitor.visit(whole(run, 0, map) + i, whole(run, 1, map) + i);
            }
        }
    }

    private MapReferences partsOf(String path, Node where) {
        return where.as(parts.get(path), MapReferences.class, "path");
    }

    private static @Nullable ObjectOnMap objectOf(@Nullable MapReferences home, long id, int twin) {
        List<ObjectOnMap> namesakes = home == null || id == 0 ? List.of() : home.objects(id);
        return twin < namesakes.size() ? namesakes.get(twin) : null;
    }

    private static long whole(List<?> items, int index, Node where) {
        return where.as(items.get(index), Long.class, "a list of numbers");
    }

    private static double number(List<?> items, int index, Node where) {
        return where.as(index < items.size() ? items.get(index) : null, Number.class, "box")
                .doubleValue();
    }

    private interface SceneryVisitor {
        void visit(long id, long serial);
    }
}
