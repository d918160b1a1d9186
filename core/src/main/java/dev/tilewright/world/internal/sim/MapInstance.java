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
import dev.tilewright.world.internal.state.InSnapshots;
import dev.tilewright.world.internal.tiles.CellProperties;
import dev.tilewright.world.internal.tiles.MapBorders;
import dev.tilewright.world.internal.tiles.TileCatalog;
import dev.tilewright.world.internal.tiles.TileStore;
import dev.tilewright.world.internal.types.TiledValues;
import dev.tilewright.world.internal.view.Ambient;
import dev.tilewright.world.internal.view.ParticleSystem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One map: its tiles as they are now, and its entities. It ticks while it is among the {@link ActiveMaps}. */
public final class MapInstance {
    static final Comparator<MapInstance> BY_PATH = Comparator.comparing(MapInstance::path);

    public final Simulation simulation;

    /** Its sparks, dust and smoke. */
    public final ParticleSystem particles;

    public final MapEntities members;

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

    private final boolean holdsSystems;

    @InSnapshots
    public final PlacedEntities placed = new PlacedEntities(this);

    @InSnapshots
    public SpawnDefaults defaults;

    @InSnapshots
    Box bounds;

    @InSnapshots
    private TileMap map;

    private final Tiles tiles = new Tiles(this);

    @InSnapshots(followed = false)
    private @Nullable TileCatalog catalog;

    private final TiledValues values;

    @SuppressWarnings("NullAway.Init") // The plane sets itself.
    MapInstance(TileMap map, Simulation simulation) {
        this.simulation = simulation;
        holdsSystems = map.file().path().equals(Systems.MAP);
        values = new TiledValues(placed::entityOf, simulation.problems);
        this.map = map;
        members = new MapEntities(this);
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
        entities().states().forEach(members::enlist);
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
        Entity spawned = members.index.named(name);
        return object != null
                ? object.box()
                : spawned != null ? EntityState.of(spawned).box() : null;
    }

    /** Every entity. */
    public EntityList entities() {
        return members.entities;
    }

    /** Whether the entity is here and not removed. */
    public boolean holds(EntityState entity) {
        return entity.map == this && !entity.removed;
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

    /** Takes a copy of its map with other objects, before any has an entity. */
    void replaceObjects(TileMap edited) {
        plane.forgetCollision();
        map = edited;
        layers.forget();
        defaults = new SpawnDefaults(edited, simulation);
        for (EntityState early : entities().states()) {
            early.layer = early.layer == null
                    ? null
                    : defaults.findLayer(early.layer.name()).orElse(null);
        }
    }

    /** Removes every entity, and forgets all that play has done. */
    void reset(TileMap fresh) {
        List<EntityState> gone = new ArrayList<>(entities().states());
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
}
