package dev.tilewright.world;

import dev.tilewright.Internal;
import dev.tilewright.problem.Problems;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Cell;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.motion.CollisionWorld;
import dev.tilewright.world.property.TiledValues;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One map in play: its tiles as they are now, and its entities. It stands still while the player is elsewhere. */
@Internal
public final class MapInstance {
    /** How many entities have ever left, from which rosters tell when tidying pays. */
    long departures;

    /** The cell that each entity of a painted tile was lifted from. */
    final Map<Entity, Cell> paintedIn = new LinkedHashMap<>();

    /** The cells whose painted tiles have had their turn to become entities. */
    final Set<Painted> lifted = new TreeSet<>(Comparator.comparingInt(Painted::layer)
            .thenComparingInt(Painted::row)
            .thenComparingInt(Painted::column));

    SpawnDefaults looks;
    Box bounds;
    final EntityIndex directory = new EntityIndex(this);
    final EntityList ticking = new EntityList(this);
    final EntityList listening = new EntityList(this);

    /** Those that have {@code touch} or {@code leave}. */
    final EntityList feeling = new EntityList(this);

    boolean updating;

    private TileMap map;
    private Tiles tiles;
    private final TiledValues values;
    private final Map<Integer, Entity> byObjectId = new HashMap<>();
    private final EntityList entities = new EntityList(this);
    private final EntityList lively = new EntityList(this);
    private final List<EntityList> rosters = List.of(entities, lively, ticking, listening, feeling);
    private final World world;
    private final Problems problems;
    private @Nullable CollisionWorld space;
    private int population;

    /** A cell of the layer at an index among all layers. */
    record Painted(int layer, int column, int row) {}

    MapInstance(TileMap map, World world) {
        this.world = world;
        problems = world.problems;
        values = new TiledValues(this::ofObject, problems);
        this.map = map;
        looks = new SpawnDefaults(map);
        bounds = map.bounds();
        tiles = new Tiles(map, values, world);
    }

    public TileMap map() {
        return map;
    }

    /** The map's path from the game's folder. */
    public String path() {
        return map.file().path();
    }

    /** The box around the map's cells, in the pixels of its picture. */
    public Box bounds() {
        return bounds;
    }

    public Tiles tiles() {
        return tiles;
    }

    /** Reads properties of this map, whose references lead to its entities. */
    public TiledValues values() {
        return values;
    }

    /** Where everything on it is. */
    public CollisionWorld space() {
        if (space == null) {
            space = new CollisionWorld(this, feeling, problems);
        }
        return space;
    }

    /** Forgets where everything is, for when entities or tiles have been changed behind the engine's back. */
    public void forgetSpace() {
        if (space != null) {
            space.close();
            space = null;
        }
        for (Entity entity : entities.present()) {
            entity.collider = null;
            enlist(entity);
        }
    }

    /** Where work that is done on it for a script is counted. */
    public CostMeter toll() {
        return world.toll;
    }

    /** Whether its entities are in the midst of their updates. */
    public boolean isUpdating() {
        return updating;
    }

    /** Every entity. */
    public EntityList entities() {
        return entities;
    }

    /** Every entity but the scenery that is still just as the map has it. */
    public EntityList lively() {
        return lively;
    }

    /** The entities of a type and its subtypes. */
    public EntityList ofType(String type) {
        return directory.ofType(type);
    }

    /** The entity that stands for an object of the map. It may have been removed, or have travelled on. */
    public @Nullable Entity ofObject(int objectId) {
        return byObjectId.get(objectId);
    }

    /** The objects whose entities have been removed or have travelled, or that travellers stand for, by id. */
    public SortedMap<Integer, Entity> vacatedObjects() {
        SortedMap<Integer, Entity> vacated = new TreeMap<>();
        byObjectId.forEach((id, entity) -> {
            if (entity.removed || entity.id != id) {
                vacated.put(id, entity);
            }
        });
        return vacated;
    }

    /** The cells whose tiles became entities, and in which the game has put the same tile again. */
    public List<Tiles.Change> repainted() {
        List<Tiles.Change> cells = new ArrayList<>();
        for (Painted cell : lifted) {
            TileLayer layer = (TileLayer) map.allLayers().get(cell.layer);
            int gid = layer.gid(cell.column, cell.row);
            if (tiles.gid(layer, cell.column, cell.row) == gid) {
                cells.add(new Tiles.Change(layer, cell.column, cell.row, gid));
            }
        }
        return cells;
    }

    /** Whether the entity is here and not removed. */
    public boolean holds(Entity entity) {
        return entity.stage == this && !entity.removed;
    }

    /** How many entities are here. */
    public int population() {
        return population;
    }

    /** Notes that a painted tile has had its turn to become an entity, and says whether that is news. */
    boolean notePainted(TileLayer layer, int column, int row) {
        return lifted.add(new Painted(map.allLayers().indexOf(layer), column, row));
    }

    void standFor(int objectId, Entity entity) {
        byObjectId.putIfAbsent(objectId, entity);
    }

    void standInFor(int objectId, Entity traveller) {
        byObjectId.put(objectId, traveller);
    }

    void release(int objectId) {
        byObjectId.remove(objectId);
    }

    boolean standsForAny(Entity entity) {
        return byObjectId.containsValue(entity);
    }

    void substitute(Entity old, Entity fresh) {
        byObjectId.replaceAll((id, entity) -> entity == old ? fresh : entity);
        Cell cell = paintedIn.remove(old);
        if (cell != null) {
            paintedIn.put(fresh, cell);
        }
    }

    /** Takes a new reading of its map, with the tiles just as that has them. Its entities stay as they are. */
    void replaceMap(TileMap edited) {
        forgetSpace();
        map = edited;
        lifted.clear();
        looks = new SpawnDefaults(edited);
        bounds = edited.bounds();
        tiles = new Tiles(edited, values, world);
    }

    void add(Entity entity) {
        entity.stage = this;
        entity.lively = false;
        entity.ticking = false;
        entity.listening = false;
        entity.feeling = false;
        if (space != null) {
            space.add(entity);
        }
        population++;
        entities.add(entity);
        directory.add(entity);
        if (entity.definition != null || entity.object == null || entity.id() < 0) {
            enliven(entity);
        }
        enlist(entity);
    }

    void remove(Entity entity) {
        population--;
        departures++;
        if (space != null && entity.collider != null) {
            space.remove(entity.collider);
        }
        entity.collider = null;
        directory.removeName(entity);
    }

    void enliven(Entity entity) {
        if (!entity.lively) {
            entity.lively = true;
            lively.add(entity);
        }
    }

    /** Puts the entity on the rosters that its callbacks and activities call for. */
    void enlist(Entity entity) {
        if (!entity.feeling && (entity.handles(Hook.TOUCH) || entity.handles(Hook.LEAVE))) {
            entity.feeling = true;
            feeling.add(entity);
        }
        entity.driven = entity.body != null && entity.body.isDriven();
        if (!entity.ticking && (entity.driven || entity.agenda != null || entity.handles(Hook.UPDATE))) {
            entity.ticking = true;
            ticking.add(entity);
        }
        if (!entity.listening && entity.agenda != null && entity.agenda.listens()) {
            entity.listening = true;
            listening.add(entity);
        }
    }

    /** Tells entities of the overlaps that have begun and ended. */
    void touch() {
        if (space != null || feeling.size() > 0) {
            space().endTick();
        }
    }

    void tidy(boolean thoroughly) {
        for (int i = 0; i < rosters.size(); i++) {
            rosters.get(i).tidy(thoroughly);
        }
        directory.tidy(thoroughly);
    }
}
