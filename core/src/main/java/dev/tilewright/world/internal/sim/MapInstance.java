package dev.tilewright.world.internal.sim;

import dev.tilewright.Difference;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.MapWorld;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Internals;
import dev.tilewright.world.Saved;
import dev.tilewright.world.Tiles;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.collision.CollisionWorld;
import dev.tilewright.world.internal.navigation.Journey;
import dev.tilewright.world.internal.state.InSnapshots;
import dev.tilewright.world.internal.tiles.CellProperties;
import dev.tilewright.world.internal.tiles.MapBorders;
import dev.tilewright.world.internal.tiles.TileCatalog;
import dev.tilewright.world.internal.tiles.TileStore;
import dev.tilewright.world.internal.time.EventListeners;
import dev.tilewright.world.internal.time.Scheduler;
import dev.tilewright.world.internal.types.Hook;
import dev.tilewright.world.internal.types.TiledValues;
import dev.tilewright.world.internal.view.Ambient;
import dev.tilewright.world.internal.view.ParticleSystem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One map: its tiles as they are now, and its entities. It ticks while it is among the {@link ActiveMaps}. */
public final class MapInstance implements EntityGroup {
    static final Comparator<MapInstance> BY_PATH = Comparator.comparing(MapInstance::path);

    public final Simulation simulation;

    /** Its sparks, dust and smoke. */
    public final ParticleSystem particles;

    /** Who on it listens for which event. */
    public final EventListeners listeners;

    @InSnapshots
    public final TileStore tileStore;

    public final CellProperties cellProperties = new CellProperties();

    public final LiveLayers layers = new LiveLayers(this);

    /** The maps whose entities its own meet. */
    public Plane plane;

    /** Whether the systems' {@code prepare} is running for it. */
    public boolean preparing;

    /** The seconds that it had slept when it last woke. */
    @Saved("slept")
    public double slept;

    /** The game's time when it last fell asleep. */
    @Saved("sleptAt")
    double sleptAt;

    /** Its entities that are not in memory. The list is replaced and never changed. */
    @InSnapshots
    public List<EntityArchive> archives = List.of();

    /** The place in the order of spawning up to which its entities have had their turn to be archived. */
    @Saved("archivedUpTo")
    long archivedUpTo;

    /** The game's time when it was last used, once it has been brought back from its archives. */
    @Saved("usedAt")
    double usedAt;

    /** Null while it is what the map's property says. */
    @Saved("ambient")
    public @Nullable Ambient ambient;

    /** What a script has said in place of the map's property. */
    @Saved("awake")
    private @Nullable Boolean awake;

    /** Replaced whenever its layers, its tiles' shapes or its cells' properties change, which a snapshot tells by it. */
    @InSnapshots
    public Object editStamp = new Object();

    private long departures;
    private final boolean holdsSystems;

    @InSnapshots
    public final PlacedEntities placed = new PlacedEntities(this);

    @InSnapshots
    public SpawnDefaults defaults;

    @InSnapshots
    Box bounds;

    public final EntityIndex index = new EntityIndex(this);
    final EntityList ticking = new EntityList(this);

    @InSnapshots
    private TileMap map;

    private final Tiles tiles = new Tiles(this);

    @InSnapshots(followed = false)
    private @Nullable TileCatalog catalog;

    private final TiledValues values;

    private final EntityList entities = new EntityList(this);
    private final EntityList lively = new EntityList(this);
    private final List<EntityList> lists = List.of(entities, lively, ticking);
    private int population;

    @SuppressWarnings("NullAway.Init") // The plane sets itself.
    MapInstance(TileMap map, Simulation simulation) {
        this.simulation = simulation;
        holdsSystems = map.file().path().equals(Systems.MAP);
        values = new TiledValues(placed::entityOf, simulation.problems);
        this.map = map;
        listeners = new EventListeners(simulation, this::holds);
        particles = new ParticleSystem(simulation);
        defaults = new SpawnDefaults(map, simulation);
        bounds = map.bounds();
        tileStore = new TileStore(map, simulation.tileStores, new MapBorders(this));
        new Plane(simulation).add(this);
    }

    /** The map that a world means just now. */
    public static MapInstance of(World world) {
        return Internals.map(world);
    }

    /** Gives maps the entities that a snapshot has put back, in the order of spawning, and renews all that lists them. */
    public static void relist(Map<MapInstance, List<EntityState>> restored) {
        Set<Plane> planes = new LinkedHashSet<>();
        restored.keySet().forEach(map -> {
            planes.add(map.plane);
            for (int i = 0; i < map.entities.size(); i++) {
                if (!map.holds(map.entities.get(i))) {
                    map.plane.dismiss(map.entities.get(i));
                }
            }
        });
        restored.forEach(MapInstance::relist);
        planes.forEach(Plane::relist);
        // An entity's first need of its collider is what brings the archived ones back.
        restored.keySet().stream().filter(map -> map.archivedUpTo != 0).forEach(map -> map.plane.forgetCollision());
    }

    private void relist(List<EntityState> restored) {
        simulation.archiver.population += restored.size() - population;
        population = restored.size();
        lists.forEach(EntityList::clear);
        index.clear();
        listeners.clear();
        for (int i = 0; i < restored.size(); i++) {
            EntityState entity = restored.get(i);
            entities.add(entity);
            index.add(entity);
            listeners.addAll(entity);
            if (entity.lively) {
                lively.add(entity);
            }
            if (entity.ticking) {
                ticking.add(entity);
            }
            if (entity.collider == null || !entity.collider.restore()) {
                entity.collider = null;
                plane.admit(entity);
            }
        }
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

    /** Finds its tiles and tile layers by name. */
    public TileCatalog catalog() {
        if (catalog == null) {
            catalog = new TileCatalog(map);
        }
        return catalog;
    }

    /** What scripts have said about it in place of its file, to be read only. */
    public MapEdits edits() {
        return simulation.maps.editsOf(path());
    }

    /** Reads properties of this map, whose references lead to its entities. */
    public TiledValues values() {
        return values;
    }

    /** Where everything on it is. */
    public CollisionWorld collision() {
        simulation.unpacker.unpack(this);
        return plane.collision();
    }

    /** Forgets where everything is, for when entities or tiles have been changed behind the engine's back. */
    public void forgetCollision() {
        plane.forgetCollision();
        entities.states().forEach(this::enlist);
    }

    /** Where work that is done on it for a script is counted. */
    @Override
    public CostMeter costs() {
        return simulation.costs;
    }

    @Override
    public long departures() {
        return departures;
    }

    /** Whether it is no place, and only holds the systems. */
    public boolean holdsSystems() {
        return holdsSystems;
    }

    /** The seamless world that it lies in, if any. */
    public @Nullable MapWorld world() {
        return simulation.maps.seamlessWorldOf(path());
    }

    /** The box around it, or around all of its seamless world, in the pixels of its picture. */
    public Box extent() {
        MapWorld world = world();
        return world == null ? bounds : world.bounds();
    }

    /** Whether a point of the ground is on it. */
    public boolean covers(double x, double y) {
        MapGeometry geometry = map.geometry();
        return bounds.contains(geometry.screenX(x, y), geometry.screenY(x, y));
    }

    /** Whether it ticks wherever the player is. */
    public boolean isKeptAwake() {
        return awake != null
                ? awake
                : simulation.release.has(Difference.LIVING_WORLD)
                        && simulation
                                .settings
                                .reserved()
                                .get(map.properties(), "awake", Boolean.class)
                                .orElse(false);
    }

    boolean isToldToSleep() {
        return awake != null && !awake;
    }

    public void keepAwake(boolean kept) {
        simulation.checkMayChange();
        awake = kept;
        if (kept && !preparing) {
            simulation.active.wake(this);
        }
    }

    /** The first object of a name in its file. */
    public @Nullable MapObject objectNamed(String name) {
        return name.isEmpty()
                ? null
                : map.objects().stream()
                        .filter(object -> object.name().equals(name))
                        .findFirst()
                        .orElse(null);
    }

    /** The box of the object of a name, or else of the entity. */
    public @Nullable Box placeOf(String name) {
        MapObject object = objectNamed(name);
        Entity spawned = index.named(name);
        return object != null
                ? object.box()
                : spawned != null ? EntityState.of(spawned).box() : null;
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

    /** The entity that is here and has an id. */
    public @Nullable EntityState withId(long id) {
        EntityState found = id < 0 ? index.withId(id) : id <= Integer.MAX_VALUE ? placed.ofObject((int) id) : null;
        return found != null && found.id == id && holds(found) ? found : null;
    }

    /** Whether the entity is here and not removed. */
    @Override
    public boolean holds(EntityState entity) {
        return entity.map == this && !entity.removed;
    }

    /** How many entities are here. */
    public int population() {
        return population;
    }

    /** Whether it has been loaded, and none of its entities is archived. */
    public boolean isWhole() {
        return archives.isEmpty() && simulation.maps.isLoaded(this);
    }

    /** Takes a new reading of its map, with the tiles just as that has them. Its entities stay as they are. */
    public void replaceMap(TileMap edited) {
        forgetCollision();
        map = edited;
        placed.forgetLifted();
        defaults = new SpawnDefaults(edited, simulation);
        bounds = edited.bounds();
        catalog = null;
        layers.forget();
        tileStore.reset(edited);
        if (!simulation.active.contains(this)) {
            simulation.maps.cache.idle(this);
        }
    }

    public void add(EntityState entity) {
        entity.map = this;
        entity.lively = false;
        entity.ticking = false;
        entity.feeling = false;
        plane.admit(entity);
        population++;
        simulation.archiver.population++;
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
        simulation.archiver.population--;
        departures++;
        plane.dismiss(entity);
        index.remove(entity);
    }

    /** Lets go of entities that are in an archive. To a program that still holds one, it has been removed. */
    void unload(List<EntityState> archived) {
        plane.forgetCollision();
        placed.forget(archived);
        for (EntityState entity : archived) {
            if (!entity.removed) {
                remove(entity);
            }
            entity.removed = true;
            entity.id = 0;
            entity.sequence = -entity.sequence;
        }
        tidy(true);
        lists.forEach(EntityList::trim);
        index.forgetTypes();
        listeners.clear();
        entities.states().forEach(listeners::addAll);
    }

    /** Lets an entity go that is on its way to another map, or to one that is not known yet. Tidy thoroughly afterwards. */
    @SuppressWarnings("NullAway") // It is on no map for a moment, so that the lists of this one drop it.
    void depart(EntityState entity, @Nullable MapInstance to) {
        // Its references are to objects of this map, so they are read while it is here.
        var unused = entity.properties();
        if (entity.body != null && (to == null || to.plane != plane)) {
            entity.body.lift();
        }
        remove(entity);
        entity.map = null;
        if (entity.id >= 0) {
            entity.id = simulation.spawner.nextId();
        }
    }

    /** Takes in an entity that has departed from another map, in place of its counterpart if it has one. */
    void receive(EntityState entity, @Nullable MapObject counterpart) {
        String layer = entity.layer == null ? "" : entity.layer.name();
        entity.layer = counterpart != null
                ? defaults.layerOf(counterpart)
                : defaults.findLayer(layer).orElseGet(defaults::actorLayer);
        if (counterpart != null) {
            EntityState replaced = placed.ofObject(counterpart.id());
            if (replaced != null && replaced.id > 0 && holds(replaced)) {
                replaced.remove();
            }
            placed.standInFor(counterpart.id(), entity);
        }
        add(entity);
    }

    /** Takes a copy of its map with other objects, before any has an entity. */
    void replaceObjects(TileMap edited) {
        plane.forgetCollision();
        map = edited;
        layers.forget();
        defaults = new SpawnDefaults(edited, simulation);
        for (EntityState early : entities.states()) {
            early.layer = early.layer == null
                    ? null
                    : defaults.findLayer(early.layer.name()).orElse(null);
        }
    }

    /** Removes every entity, and forgets all that play has done. */
    void reset(TileMap fresh) {
        List<EntityState> gone = new ArrayList<>(entities.states());
        gone.forEach(EntityState::remove);
        gone.addAll(placed.standing());
        gone.sort(EntityList.SPAWN_ORDER);
        for (EntityState entity : gone) {
            // Scripts may still hold it, and its object is about to have a new entity.
            if (entity.id >= 0 && entity.map == this) {
                var unused = entity.properties();
                entity.id = simulation.spawner.nextId();
                entity.layer = null;
            }
        }
        placed.clear();
        particles.clear();
        cellProperties.clear();
        editStamp = new Object();
        awake = null;
        ambient = null;
        slept = 0;
        archives = List.of();
        archivedUpTo = 0;
        replaceMap(fresh);
    }

    /** Runs {@code init} of those that an edit or a load has added. */
    public void initNewcomers() {
        for (EntityState entity : lively.states()) {
            if (entity.awaitsInit && entity.runs()) {
                entity.awaitsInit = false;
                simulation.guard.run(entity, Hook.INIT, null);
            }
        }
    }

    /** Whether any of its entities is walking to a place, for which it must tick. */
    boolean hasJourney() {
        for (int i = 0; i < ticking.size(); i++) {
            if (holds(ticking.get(i)) && ticking.get(i).runs() && Journey.isOn(ticking.get(i))) {
                return true;
            }
        }
        return false;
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
            plane.feeling.add(entity);
        }
        entity.driven = entity.body != null && entity.body.isDriven() && Attachment.parentOf(entity) == null;
        if (!entity.ticking && (entity.driven || entity.scheduler != null || entity.handles(Hook.UPDATE))) {
            entity.ticking = true;
            ticking.add(entity);
        }
    }

    /** A tick in which the world stands still, for a pause or else for a dialogue or a screen. */
    void tickStill(boolean paused) {
        for (int i = 0, count = ticking.size(); i < count; i++) {
            Scheduler scheduler = ticking.get(i).scheduler;
            if (scheduler != null) {
                scheduler.tickStill();
            }
        }
        for (int i = 0, count = lively.size(); paused && i < count; i++) {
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
        plane.feeling.tidy(thoroughly);
    }
}
