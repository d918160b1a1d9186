package dev.tilewright.world.internal.sim;

import dev.tilewright.problem.Problems;
import dev.tilewright.tiled.Cell;
import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.Gid;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.ObjectLayer;
import dev.tilewright.tiled.Orientation;
import dev.tilewright.tiled.Point;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.types.TiledValues;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the entities of a map that is entered for the first time: one for each object and each painted tile of a type. */
public final class MapPopulator {
    private final Simulation simulation;
    private final MapInstance instance;
    private final long lastOfEarlier;
    private final List<EntityState> made = new ArrayList<>();
    private final Set<TypeDefinition> warnedOf = new HashSet<>();

    public MapPopulator(Simulation simulation, MapInstance instance) {
        this.simulation = simulation;
        this.instance = instance;
        lastOfEarlier = simulation.spawner.lastSequence();
    }

    /** Returns the new entities, whose {@code init} has not run. An object that one stands for already gets none. */
    public List<EntityState> populate() {
        return populate(true);
    }

    /** Returns the entities of the painted tiles that have none yet, as after an edit. */
    public List<EntityState> populatePainted() {
        return populate(false);
    }

    private List<EntityState> populate(boolean withObjects) {
        Map<Tile, TypeDefinition> paintable = paintable();
        for (Layer layer : instance.tileMap().allLayers()) {
            if (layer instanceof ObjectLayer objects && withObjects) {
                objects.objects().forEach(object -> place(object, layer));
            } else if (layer instanceof TileLayer tiles && !paintable.isEmpty() && spawns(layer.properties())) {
                tiles.chunks().forEach(chunk -> lift(tiles, chunk, paintable));
            }
        }
        made.forEach(this::assign);
        return made;
    }

    private void place(MapObject object, Layer layer) {
        EntityState standIn = instance.placed.ofObject(object.id());
        if (standIn == null || standIn.sequence > lastOfEarlier) {
            made.add(simulation.spawner.place(object, layer, instance));
        }
    }

    public void assign(EntityState entity) {
        // Scenery reads its properties when somebody asks, unless it takes them along to another map.
        if (entity.definition != null
                || simulation
                        .settings
                        .reserved()
                        .get(given(entity), "persistent", Boolean.class)
                        .orElse(false)) {
            simulation.spawner.assign(entity, valuesOf(entity));
        }
    }

    /** All the properties of an entity that is an object or a painted tile of this map. */
    public Map<String, @Nullable Object> valuesOf(EntityState entity) {
        return valuesOf(entity, valuesFor(entity.definition));
    }

    static Map<String, @Nullable Object> valuesOf(EntityState entity, TiledValues values) {
        MapObject object = entity.object;
        return values.of(
                given(entity),
                Spawner.declarations(entity),
                object != null ? "object " + object.id() : "a painted " + entity.type,
                entity.location());
    }

    private static Properties given(EntityState entity) {
        return entity.object != null
                ? entity.object.properties()
                : Objects.requireNonNull(entity.tile).properties();
    }

    /** An object may share a built-in type's name by chance, so what does not fit is one warning for the type. */
    private TiledValues valuesFor(@Nullable TypeDefinition type) {
        if (type == null || !simulation.registry.isBuiltIn(type)) {
            return instance.values();
        }
        Problems misfits = new Problems();
        misfits.listen(problem -> {
            if (warnedOf.add(type)) {
                simulation.problems.warning(
                        problem.code(),
                        problem.location(),
                        problem.message() + " (" + type.name()
                                + " is a built-in type; a script of that name replaces it)");
            }
        });
        return new TiledValues(instance.placed::entityOf, misfits);
    }

    /** Built-in types do not count: a tile that a designer calls "door" stays a tile, whatever the engine adds. */
    Map<Tile, TypeDefinition> paintable() {
        Map<Tile, TypeDefinition> types = new IdentityHashMap<>();
        instance.tileMap().tilesets().stream()
                .flatMap(tileset -> tileset.tiles().stream())
                .filter(tile -> !tile.type().isEmpty() && spawns(tile.properties()))
                .forEach(tile -> simulation
                        .registry
                        .find(tile.type())
                        .filter(type -> !simulation.registry.isBuiltIn(type))
                        .ifPresent(type -> types.put(tile, type)));
        return types;
    }

    boolean spawns(Properties properties) {
        return simulation
                .settings
                .reserved()
                .get(properties, "spawn", Boolean.class)
                .orElse(true);
    }

    private void lift(TileLayer layer, CellRange chunk, Map<Tile, TypeDefinition> paintable) {
        for (int row = chunk.row(); row < chunk.row() + chunk.height(); row++) {
            for (int column = chunk.column(); column < chunk.column() + chunk.width(); column++) {
                int gid = layer.gid(column, row);
                Tile tile = instance.tileMap().tile(gid);
                TypeDefinition type = tile == null ? null : paintable.get(tile);
                if (tile != null
                        && type != null
                        && instance.placed.notePainted(layer, column, row)
                        && instance.tiles().gid(layer, column, row) == gid
                        && instance.members.population() < simulation.limits.entities()) {
                    EntityState entity = ofTile(type, gid, layer, column, row);
                    instance.tileStore.setGid(layer, column, row, 0);
                    simulation.spawner.add(entity, instance, simulation.spawner.nextId());
                    instance.placed.paintedIn.put(entity, new Cell(column, row));
                    made.add(entity);
                }
            }
        }
    }

    /** The entity of a tile in a cell, which is on no map yet. */
    EntityState ofTile(TypeDefinition type, int gid, TileLayer layer, int column, int row) {
        Tile tile = Objects.requireNonNull(instance.tileMap().tile(gid));
        EntityState entity = simulation.spawner.construct(type, tile.type());
        entity.tile = tile;
        entity.tileFlags = Gid.flags(gid);
        entity.layer = layer;
        putInCell(entity, tile, column, row);
        return entity;
    }

    /** Gives it the box of a tile object that looks as the painted tile did. */
    private void putInCell(EntityState entity, Tile tile, int column, int row) {
        MapGeometry geometry = instance.tileMap().geometry();
        double anchor = geometry.orientation() == Orientation.ISOMETRIC ? 0.5 : 0;
        double screenX = geometry.tileLeft(column, row) + anchor * tile.width();
        double screenY = geometry.tileBottom(column, row);
        Point ground = new Point(geometry.groundX(screenX, screenY), geometry.groundY(screenX, screenY));
        entity.place("", ground.x() - anchor * tile.width(), ground.y() - tile.height(), tile.width(), tile.height());
    }
}
