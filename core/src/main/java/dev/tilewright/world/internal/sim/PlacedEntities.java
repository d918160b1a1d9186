package dev.tilewright.world.internal.sim;

import dev.tilewright.tiled.Cell;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.state.InSnapshots;
import dev.tilewright.world.internal.tiles.CellChange;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Which entity stands for which of a map's objects and painted tiles. */
public final class PlacedEntities {
    /** The cell that each entity of a painted tile was lifted from. */
    @InSnapshots
    public final Map<EntityState, Cell> paintedIn = new LinkedHashMap<>();

    /** The cells whose painted tiles have had their turn to become entities. */
    @InSnapshots
    private final Set<Painted> lifted = new TreeSet<>(Comparator.comparingInt(Painted::layer)
            .thenComparingInt(Painted::row)
            .thenComparingInt(Painted::column));

    @InSnapshots
    private Map<Integer, EntityState> byObjectId = new HashMap<>();

    private final MapInstance map;

    /** A cell of the layer at an index among all layers. */
    record Painted(int layer, int column, int row) {}

    PlacedEntities(MapInstance map) {
        this.map = map;
    }

    /** The entity that stands for an object of the map. It may have been removed, or have travelled on. */
    public @Nullable EntityState ofObject(int objectId) {
        return byObjectId.get(objectId);
    }

    /** The entity that stands for an object, as games see it. */
    public @Nullable Entity entityOf(int objectId) {
        EntityState entity = ofObject(objectId);
        return entity == null ? null : entity.api;
    }

    /** The objects whose entities have been removed or have travelled, or that travellers stand for, by id. */
    public NavigableMap<Integer, EntityState> vacatedObjects() {
        NavigableMap<Integer, EntityState> vacated = new TreeMap<>();
        forEachVacated(vacated::put);
        return vacated;
    }

    /** Gives the same in no fixed order. */
    public void forEachVacated(BiConsumer<Integer, EntityState> visitor) {
        byObjectId.forEach((id, entity) -> {
            if (entity.removed || !isOwn(id, entity)) {
                visitor.accept(id, entity);
            }
        });
    }

    /** Whether an entity is the one that was made of this map's object. A traveller may have the same id on its own map. */
    public boolean isOwn(int objectId, EntityState entity) {
        return entity.id == objectId && entity.map == map;
    }

    /** The cells whose tiles became entities, and in which the game has put the same tile again. */
    public List<CellChange> repainted() {
        List<CellChange> cells = new ArrayList<>();
        for (Painted cell : lifted) {
            TileLayer layer = (TileLayer) map.tileMap().allLayers().get(cell.layer);
            int gid = layer.gid(cell.column, cell.row);
            if (map.tiles().gid(layer, cell.column, cell.row) == gid) {
                cells.add(new CellChange(layer, cell.column, cell.row, gid));
            }
        }
        return cells;
    }

    /** Notes that a painted tile has had its turn to become an entity, and says whether that is news. */
    public boolean notePainted(TileLayer layer, int column, int row) {
        return lifted.add(new Painted(map.tileMap().allLayers().indexOf(layer), column, row));
    }

    public void standFor(int objectId, EntityState entity) {
        byObjectId.putIfAbsent(objectId, entity);
    }

    public void standInFor(int objectId, EntityState traveller) {
        byObjectId.put(objectId, traveller);
    }

    public void release(int objectId) {
        byObjectId.remove(objectId);
    }

    public boolean standsForAny(EntityState entity) {
        return byObjectId.containsValue(entity);
    }

    public void substitute(EntityState old, EntityState fresh) {
        byObjectId.replaceAll((id, entity) -> entity == old ? fresh : entity);
        Cell cell = paintedIn.remove(old);
        if (cell != null) {
            paintedIn.put(fresh, cell);
        }
    }

    /** Gives every painted tile another turn to become an entity. */
    void forgetLifted() {
        lifted.clear();
    }

    /** Leaves their objects with no entity, and gives back the room. */
    void forget(List<EntityState> entities) {
        for (EntityState entity : entities) {
            byObjectId.remove((int) entity.id, entity);
            paintedIn.remove(entity);
        }
        byObjectId = new HashMap<>(byObjectId);
    }

    /** Those that stand for objects, in no fixed order. */
    Collection<EntityState> standing() {
        return byObjectId.values();
    }

    void clear() {
        byObjectId.clear();
        paintedIn.clear();
    }
}
