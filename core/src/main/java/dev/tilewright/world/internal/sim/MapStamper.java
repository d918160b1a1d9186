package dev.tilewright.world.internal.sim;

import com.badlogic.gdx.utils.IntIntMap;
import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.Gid;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.ObjectLayer;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.tiled.Tileset;
import dev.tilewright.world.Entity;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.tiles.LiveLayer;
import dev.tilewright.world.internal.tiles.SparseGrid;
import dev.tilewright.world.internal.tiles.TileStore;
import dev.tilewright.world.internal.types.Hook;
import dev.tilewright.world.internal.types.TiledValues;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Puts a copy of one map, such as a room, onto another: its tiles by the names of their layers, and its objects. */
public final class MapStamper {
    private static final int STEPS_OF_A_CELL = 12;

    private final Simulation simulation;
    private final MapInstance target;
    private final TileMap room;
    private final int columns;
    private final int rows;
    private final IntIntMap gids = new IntIntMap();
    private final Map<Integer, EntityState> byObjectId = new HashMap<>();
    private final List<EntityState> made = new ArrayList<>();

    /** The room's first cell goes to the column and the row. */
    public MapStamper(MapInstance target, TileMap room, int column, int row) {
        simulation = target.simulation;
        this.target = target;
        this.room = room;
        columns = column - room.cells().column();
        rows = row - room.cells().row();
    }

    /** Returns the new entities, whose {@code init} has run. A layer or a tileset that is missing is thrown before anything changes. */
    public List<Entity> stamp() {
        Map<TileLayer, TileLayer> layers = new LinkedHashMap<>();
        for (Layer layer : room.allLayers()) {
            if (layer instanceof TileLayer tiles && !tiles.chunks().isEmpty()) {
                layers.put(tiles, target.catalog().layer(layer.name()));
                forEachCell(tiles, (column, row, gid) -> gidOf(gid));
            }
        }
        MapPopulator populator = new MapPopulator(simulation, target);
        Map<Tile, TypeDefinition> paintable = populator.paintable();
        for (Layer layer : room.allLayers()) {
            TileLayer onto = layers.get(layer);
            if (onto != null) {
                stampTiles(
                        (TileLayer) layer,
                        onto,
                        populator,
                        populator.spawns(layer.properties()) ? paintable : Map.of());
            } else if (layer instanceof ObjectLayer objects) {
                objects.objects().forEach(object -> stampObject(object, layer));
            }
        }
        // References between the room's objects lead to this copy's entities.
        TiledValues values =
                new TiledValues(id -> byObjectId.containsKey(id) ? byObjectId.get(id).api : null, simulation.problems);
        made.forEach(entity -> simulation.spawner.assign(entity, MapPopulator.valuesOf(entity, values)));
        made.forEach(entity -> simulation.guard.run(entity, Hook.INIT, null));
        return made.stream().map(entity -> entity.api).toList();
    }

    private void stampTiles(
            TileLayer layer, TileLayer onto, MapPopulator populator, Map<Tile, TypeDefinition> paintable) {
        TileStore store = target.tileStore;
        LiveLayer live = store.live(onto);
        forEachCell(layer, (column, row, written) -> {
            int gid = gidOf(written);
            TypeDefinition type =
                    paintable.isEmpty() ? null : paintable.get(target.tileMap().tile(gid));
            if (type != null) {
                simulation.spawner.checkRoom(target);
                add(populator.ofTile(type, gid, onto, column + columns, row + rows));
            } else {
                store.checkRoom();
                store.put(live, column + columns, row + rows, gid);
            }
        });
        CellRange cells = layer.cells();
        store.tell(onto, new CellRange(cells.column() + columns, cells.row() + rows, cells.width(), cells.height()));
    }

    private void stampObject(MapObject object, Layer layer) {
        simulation.spawner.checkRoom(target);
        EntityState entity = simulation.spawner.construct(object, layer);
        entity.layer = target.defaults.findLayer(layer.name()).orElseGet(target.defaults::actorLayer);
        Box from = room.geometry().cellBox(0, 0);
        Box to = target.tileMap().geometry().cellBox(columns, rows);
        entity.place(
                entity.name(),
                entity.x() + to.x() - from.x(),
                entity.y() + to.y() - from.y(),
                entity.width(),
                entity.height());
        add(entity);
        byObjectId.putIfAbsent(object.id(), entity);
    }

    private void add(EntityState entity) {
        simulation.costs.spawn(entity.api);
        simulation.spawner.add(entity, target, simulation.spawner.nextId());
        made.add(entity);
    }

    private void forEachCell(TileLayer layer, SparseGrid.GridVisitor visitor) {
        for (CellRange chunk : layer.chunks()) {
            simulation.costs.work((long) STEPS_OF_A_CELL * chunk.width() * chunk.height());
            for (int row = chunk.row(); row < chunk.endRow(); row++) {
                for (int column = chunk.column(); column < chunk.endColumn(); column++) {
                    if (room.tile(layer.gid(column, row)) != null) {
                        visitor.visit(column, row, layer.gid(column, row));
                    }
                }
            }
        }
    }

    /** The target's gid for one of the room. A tileset that is embedded in both is known by its name. */
    private int gidOf(int written) {
        int gid = gids.get(Gid.number(written), 0);
        if (gid == 0) {
            Tile tile = Objects.requireNonNull(room.tile(written));
            Comparator<Tileset> likeness = Comparator.comparing(
                    tileset -> tileset.location().equals(tile.tileset().location()));
            Tile same = target.tileMap().tilesets().stream()
                    .filter(tileset -> tileset.name().equals(tile.tileset().name()))
                    .max(likeness)
                    .map(tileset -> tileset.tile(tile.id()))
                    .orElseThrow(() -> new IllegalArgumentException(room.file() + " uses the tileset "
                            + Wording.quote(tile.tileset().name()) + ", which " + target.path()
                            + " does not have; add it there in Tiled"));
            gid = target.tileMap().gid(same);
            gids.put(Gid.number(written), gid);
        }
        return gid | Gid.flags(written);
    }
}
