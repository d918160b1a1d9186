package dev.tilewright.world;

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
import dev.tilewright.world.property.TiledValues;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the entities of a map that is entered for the first time: one for each object and each painted tile of a type. */
final class MapPopulator {
    private final World world;
    private final MapInstance stage;
    private final long lastOfEarlier;
    private final List<Entity> cast = new ArrayList<>();
    private final Set<TypeDefinition> warnedOf = new HashSet<>();

    MapPopulator(World world, MapInstance stage) {
        this.world = world;
        this.stage = stage;
        lastOfEarlier = world.spawner.lastSequence();
    }

    /** Returns the new entities, whose {@code init} has not run. An object that one stands for already gets none. */
    List<Entity> cast() {
        return cast(true);
    }

    /** Returns the entities of the painted tiles that have none yet, as after an edit. */
    List<Entity> castPainted() {
        return cast(false);
    }

    private List<Entity> cast(boolean withObjects) {
        Map<Tile, TypeDefinition> paintable = paintable();
        for (Layer layer : stage.map().allLayers()) {
            if (layer instanceof ObjectLayer objects && withObjects) {
                objects.objects().forEach(object -> place(object, layer));
            } else if (layer instanceof TileLayer tiles && !paintable.isEmpty() && spawns(layer.properties())) {
                tiles.chunks().forEach(chunk -> lift(tiles, chunk, paintable));
            }
        }
        cast.forEach(this::assign);
        return cast;
    }

    private void place(MapObject object, Layer layer) {
        Entity standIn = stage.ofObject(object.id());
        if (standIn == null || standIn.sequence > lastOfEarlier) {
            cast.add(world.spawner.place(object, layer, stage));
        }
    }

    void assign(Entity entity) {
        // Scenery reads its properties when somebody asks, unless it takes them along to another map.
        if (entity.definition != null
                || given(entity).get("persistent", Boolean.class).orElse(false)) {
            world.spawner.assign(entity, valuesOf(entity));
        }
    }

    /** All the properties of an entity that is an object or a painted tile of this map. */
    Map<String, @Nullable Object> valuesOf(Entity entity) {
        MapObject object = entity.object;
        return valuesFor(entity.definition)
                .of(
                        given(entity),
                        Spawner.declarations(entity),
                        object != null ? "object " + object.id() : "a painted " + entity.type,
                        entity.location());
    }

    private static Properties given(Entity entity) {
        return entity.object != null
                ? entity.object.properties()
                : Objects.requireNonNull(entity.tile).properties();
    }

    /** An object may share a built-in type's name by chance, so what does not fit is one warning for the type. */
    private TiledValues valuesFor(@Nullable TypeDefinition type) {
        if (type == null || !world.registry.isBuiltIn(type)) {
            return stage.values();
        }
        Problems misfits = new Problems();
        misfits.listen(problem -> {
            if (warnedOf.add(type)) {
                world.problems.warning(
                        problem.code(),
                        problem.location(),
                        problem.message() + " (" + type.name()
                                + " is a built-in type; a script of that name replaces it)");
            }
        });
        return new TiledValues(stage::ofObject, misfits);
    }

    /** Built-in types do not count: a tile that a designer calls "door" stays a tile, whatever the engine adds. */
    private Map<Tile, TypeDefinition> paintable() {
        Map<Tile, TypeDefinition> types = new IdentityHashMap<>();
        stage.map().tilesets().stream()
                .flatMap(tileset -> tileset.tiles().stream())
                .filter(tile -> !tile.type().isEmpty() && spawns(tile.properties()))
                .forEach(tile -> world.registry
                        .find(tile.type())
                        .filter(type -> !world.registry.isBuiltIn(type))
                        .ifPresent(type -> types.put(tile, type)));
        return types;
    }

    private static boolean spawns(Properties properties) {
        return properties.get("spawn", Boolean.class).orElse(true);
    }

    private void lift(TileLayer layer, CellRange chunk, Map<Tile, TypeDefinition> paintable) {
        for (int row = chunk.row(); row < chunk.row() + chunk.height(); row++) {
            for (int column = chunk.column(); column < chunk.column() + chunk.width(); column++) {
                int gid = layer.gid(column, row);
                Tile tile = stage.map().tile(gid);
                TypeDefinition type = tile == null ? null : paintable.get(tile);
                if (tile != null
                        && type != null
                        && stage.notePainted(layer, column, row)
                        && stage.tiles().gid(layer, column, row) == gid
                        && stage.population() < world.limits.entities()) {
                    Entity entity = world.spawner.construct(type, tile.type());
                    entity.tile = tile;
                    entity.tileFlags = Gid.flags(gid);
                    entity.layer = layer;
                    putInCell(entity, tile, column, row);
                    stage.tiles().setGid(layer, column, row, 0);
                    world.spawner.add(entity, stage, world.spawner.nextId());
                    stage.paintedIn.put(entity, new Cell(column, row));
                    cast.add(entity);
                }
            }
        }
    }

    /** Gives it the box of a tile object that looks as the painted tile did. */
    private void putInCell(Entity entity, Tile tile, int column, int row) {
        MapGeometry geometry = stage.map().geometry();
        double anchor = geometry.orientation() == Orientation.ISOMETRIC ? 0.5 : 0;
        double screenX = geometry.tileLeft(column, row) + anchor * tile.width();
        double screenY = geometry.tileBottom(column, row);
        Point ground = new Point(geometry.groundX(screenX, screenY), geometry.groundY(screenX, screenY));
        entity.place("", ground.x() - anchor * tile.width(), ground.y() - tile.height(), tile.width(), tile.height());
    }
}
