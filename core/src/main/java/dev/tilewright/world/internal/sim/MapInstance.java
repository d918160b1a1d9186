package dev.tilewright.world.internal.sim;

import dev.tilewright.problem.Problems;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Cell;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Tiles;
import dev.tilewright.world.internal.collision.CollisionWorld;
import dev.tilewright.world.internal.time.EventListeners;
import dev.tilewright.world.internal.types.Hook;
import dev.tilewright.world.internal.types.TiledValues;
import dev.tilewright.world.internal.view.ParticleSystem;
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
public final class MapInstance {
    public final Simulation simulation;

    /** Its sparks, dust and smoke. */
    public final ParticleSystem particles;

    /** Who on it listens for which event. */
    public final EventListeners listeners;

    /** How many entities have ever left, from which lists tell when tidying pays. */
    long departures;

    /** The cell that each entity of a painted tile was lifted from. */
    public final Map<EntityState, Cell> paintedIn = new LinkedHashMap<>();

    /** The cells whose painted tiles have had their turn to become entities. */
    final Set<Painted> lifted = new TreeSet<>(Comparator.comparingInt(Painted::layer)
            .thenComparingInt(Painted::row)
            .thenComparingInt(Painted::column));

    public SpawnDefaults defaults;
    Box bounds;
    public final EntityIndex index = new EntityIndex(this);
    final EntityList ticking = new EntityList(this);

    /** Those that have {@code touch} or {@code leave}. */
    final EntityList feeling = new EntityList(this);

    private TileMap map;
    private Tiles tiles;
    private final TiledValues values;
    private final Map<Integer, EntityState> byObjectId = new HashMap<>();
    private final EntityList entities = new EntityList(this);
    private final EntityList lively = new EntityList(this);
    private final List<EntityList> lists = List.of(entities, lively, ticking, feeling);
    private final Problems problems;
    private @Nullable CollisionWorld collision;
    private int population;
    private boolean updating;

    /** A cell of the layer at an index among all layers. */
    record Painted(int layer, int column, int row) {}

    MapInstance(TileMap map, Simulation simulation) {
        this.simulation = simulation;
        problems = simulation.problems;
        values = new TiledValues(this::entityOf, problems);
        this.map = map;
        listeners = new EventListeners(simulation, this::holds);
        particles = new ParticleSystem(simulation);
        defaults = new SpawnDefaults(map);
        bounds = map.bounds();
        tiles = new Tiles(map, values, simulation.world);
    }

    public TileMap tileMap() {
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
    public CollisionWorld collision() {
        if (collision == null) {
            collision = new CollisionWorld(this, feeling, problems);
        }
        return collision;
    }

    /** Forgets where everything is, for when entities or tiles have been changed behind the engine's back. */
    public void forgetCollision() {
        if (collision != null) {
            collision.close();
            collision = null;
        }
        for (EntityState entity : entities.states()) {
            entity.collider = null;
            enlist(entity);
        }
    }

    /** Where work that is done on it for a script is counted. */
    public CostMeter costs() {
        return simulation.costs;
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
        return index.ofType(type);
    }

    /** The entity that stands for an object of the map. It may have been removed, or have travelled on. */
    public @Nullable EntityState ofObject(int objectId) {
        return byObjectId.get(objectId);
    }

    /** The same, as games see it. */
    public @Nullable Entity entityOf(int objectId) {
        EntityState entity = ofObject(objectId);
        return entity == null ? null : entity.api;
    }

    /** The objects whose entities have been removed or have travelled, or that travellers stand for, by id. */
    public SortedMap<Integer, EntityState> vacatedObjects() {
        SortedMap<Integer, EntityState> vacated = new TreeMap<>();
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
    public boolean holds(EntityState entity) {
        return entity.map == this && !entity.removed;
    }

    /** How many entities are here. */
    public int population() {
        return population;
    }

    /** Notes that a painted tile has had its turn to become an entity, and says whether that is news. */
    public boolean notePainted(TileLayer layer, int column, int row) {
        return lifted.add(new Painted(map.allLayers().indexOf(layer), column, row));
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

    /** Takes a new reading of its map, with the tiles just as that has them. Its entities stay as they are. */
    public void replaceMap(TileMap edited) {
        forgetCollision();
        map = edited;
        lifted.clear();
        defaults = new SpawnDefaults(edited);
        bounds = edited.bounds();
        tiles = new Tiles(edited, values, simulation.world);
    }

    public void add(EntityState entity) {
        entity.map = this;
        entity.lively = false;
        entity.ticking = false;
        entity.feeling = false;
        if (collision != null) {
            collision.add(entity);
        }
        population++;
        entities.add(entity);
        index.add(entity);
        listeners.addAll(entity);
        if (entity.definition != null || entity.object == null || entity.id < 0) {
            enliven(entity);
        }
        enlist(entity);
    }

    void remove(EntityState entity) {
        population--;
        departures++;
        if (collision != null && entity.collider != null) {
            collision.remove(entity.collider);
        }
        entity.collider = null;
        index.removeName(entity);
    }

    public void enliven(EntityState entity) {
        if (!entity.lively) {
            entity.lively = true;
            lively.add(entity);
        }
    }

    /** Puts the entity on the lists that its callbacks and activities call for. */
    public void enlist(EntityState entity) {
        if (!entity.feeling && (entity.handles(Hook.TOUCH) || entity.handles(Hook.LEAVE))) {
            entity.feeling = true;
            feeling.add(entity);
        }
        entity.driven = entity.body != null && entity.body.isDriven();
        if (!entity.ticking && (entity.driven || entity.scheduler != null || entity.handles(Hook.UPDATE))) {
            entity.ticking = true;
            ticking.add(entity);
        }
    }

    /** One tick: every entity's update, and then the overlaps that have begun and ended. */
    void tick() {
        updating = true;
        simulation.guard.tickAll(ticking);
        updating = false;
        if (collision != null || feeling.size() > 0) {
            collision().endTick();
        }
    }

    /** A tick in which the world stands still. */
    void tickPaused() {
        for (int i = 0, count = lively.size(); i < count; i++) {
            simulation.guard.run(lively.get(i), Hook.PAUSED, null);
        }
    }

    /** Tells those that listen for an event, in the order they were spawned. */
    public void emit(String event, List<@Nullable Object> values) {
        listeners.emit(event, values);
    }

    public void tidy(boolean thoroughly) {
        for (int i = 0; i < lists.size(); i++) {
            lists.get(i).tidy(thoroughly);
        }
        index.tidy(thoroughly);
    }
}
