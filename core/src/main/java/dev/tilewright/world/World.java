package dev.tilewright.world;

import dev.tilewright.Internal;
import dev.tilewright.Release;
import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.ObjectLayer;
import dev.tilewright.tiled.Point;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.internal.Numbers;
import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.collision.SpatialQueries;
import dev.tilewright.world.internal.navigation.Navigator;
import dev.tilewright.world.internal.sim.CostMeter;
import dev.tilewright.world.internal.sim.EntityList;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.time.GameClock;
import dev.tilewright.world.internal.types.TypeNames;
import dev.tilewright.world.internal.view.Ambient;
import dev.tilewright.world.motion.Hit;
import dev.tilewright.world.time.Activity;
import dev.tilewright.world.view.Camera;
import dev.tilewright.world.view.Particles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where a game's entities live. In an entity's callback it means the map that this entity is on, and elsewhere the map
 * in play. {@link #at} gives the same for one particular map.
 */
public final class World {
    final Simulation simulation;

    private final Particles particles = new Particles(this);

    /** The path of the one map that it means, if it does not follow whoever uses it. */
    private final @Nullable String pinned;

    /** The API of a simulation. */
    @Internal
    public World(Simulation simulation, @Nullable String pinned) {
        this.simulation = simulation;
        this.pinned = pinned;
    }

    /** The release that the game is written for. */
    @Internal
    public Release release() {
        return simulation.release;
    }

    /** The number of the tick that is running or ran last. The first is 1, and paused ticks count. */
    @Exposed(field = true)
    public long tick() {
        return simulation.tick();
    }

    /** The seconds that have been played, at the world's speed. They stand still during a pause. */
    @Exposed(field = true)
    public double time() {
        return simulation.time();
    }

    /** The seconds that a tick lasts: the fixed timestep, whatever the time scale. */
    @Exposed(field = true)
    public double dt() {
        return simulation.dt;
    }

    /** The path of this map, from the game's folder. */
    @Exposed(field = true)
    public String map() {
        return here().path();
    }

    /** This map, as Tiled saved it. */
    public TileMap tileMap() {
        return here().tileMap();
    }

    /** The properties of this map. */
    @Exposed(field = true)
    public Map<String, @Nullable Object> properties() {
        return here().values().of(tileMap().properties());
    }

    /** The tiles of this map, as they are now. */
    @Exposed(field = true)
    public Tiles tiles() {
        return here().tiles();
    }

    /** The first layer of that name, to show, hide, tint or make solid. */
    @Exposed(query = true)
    public MapLayer layer(String name) {
        return new MapLayer(here(), here().defaults.layer(name));
    }

    /** Every layer from the bottom up, with each group before the layers inside it. */
    @Exposed(query = true)
    public List<MapLayer> layers() {
        MapInstance here = here();
        return here.tileMap().allLayers().stream()
                .map(layer -> new MapLayer(here, layer))
                .toList();
    }

    /** The objects of this map's file, which a system's {@code prepare} can change before they are spawned. */
    @Exposed(query = true)
    public List<PlacedObject> objects() {
        MapInstance here = here();
        List<PlacedObject> placed = new ArrayList<>();
        for (Layer layer : here.tileMap().allLayers()) {
            if (layer instanceof ObjectLayer objects) {
                objects.objects().forEach(object -> placed.add(new PlacedObject(here, object, layer)));
            }
        }
        return placed;
    }

    /** The colour behind all layers, if there is one. */
    @Exposed(field = true)
    public @Nullable Color background() {
        Color color = here().layers.background();
        return color.isSet() ? color : null;
    }

    /** Sets the colour behind all layers; with none, it is the map's own. */
    public void setBackground(@Nullable Color color) {
        simulation.maps.edit(here()).background = color;
    }

    /** What the player sees of the world. */
    @Exposed(field = true)
    public Camera camera() {
        return simulation.camera;
    }

    /**
     * The colour that multiplies what no light reaches on this map. White leaves all as it is. The maps of a
     * seamless world share it, but for those that have the property {@code ambient} or are given one through {@code at}.
     */
    @Exposed(field = true)
    public Color ambient() {
        return Ambient.of(here());
    }

    /** Changes the ambient light at once. */
    public void setAmbient(Color color) {
        ambientTo(color, 0);
    }

    /** Tweens the ambient light over so many seconds, as from day to night. */
    @Exposed
    public void ambientTo(Color color, double seconds) {
        Ambient.head(here(), pinned == null, color, Options.seconds(seconds));
    }

    /** Sparks, dust and smoke. */
    @Exposed(field = true)
    public Particles particles() {
        return particles;
    }

    /** The game-wide table: what is put here comes along from map to map, and is saved. */
    @Exposed(field = true)
    public Map<String, @Nullable Object> state() {
        return simulation.state();
    }

    /** The game's random numbers, the same for the same seed. While drawing, it is a generator for effects alone. */
    public GameRandom random() {
        return simulation.random();
    }

    /** Makes an entity at 0, 0 and runs its {@code init}. Its first {@code update} is in the next tick. */
    @Exposed
    public Entity spawn(String type) {
        return spawn(type, Map.of());
    }

    /** Makes an entity with the given properties, and with x, y, width, height, name and layer where those are given. */
    @Exposed
    public Entity spawn(String type, Map<String, ?> values) {
        simulation.checkMayChange();
        return simulation.spawner.spawn(type, values, here()).api;
    }

    /** Makes an entity of the type that a class stands for. */
    public <T extends Entity> T spawn(Class<T> type, Map<String, ?> values) {
        return type.cast(spawn(TypeNames.of(type), values));
    }

    /** The first entity of that name on this map, if there is one. */
    @Exposed(query = true)
    public @Nullable Entity find(String name) {
        Entity own = here().members.index.named(name);
        return own != null || pinned != null ? own : here().plane.earliest(map -> map.members.index.named(name));
    }

    /** The first entity of that name, if there is one and it is of the class. */
    public <T extends Entity> @Nullable T find(String name, Class<T> type) {
        Entity entity = find(name);
        return type.isInstance(entity) ? type.cast(entity) : null;
    }

    /** Every entity on this map, in the order they were spawned. */
    @Exposed(query = true)
    public List<Entity> all() {
        return everyOf(MapInstance::entities);
    }

    /** The entities of a type and its subtypes, in the order they were spawned. */
    @Exposed(query = true)
    public List<Entity> all(String type) {
        return everyOf(map -> map.members.ofType(type));
    }

    /** The entities of a class and its subclasses, in the order they were spawned. */
    public <T extends Entity> List<T> all(Class<T> type) {
        return everyOf(map -> map.members.index.ofClass(type)).stream()
                .map(type::cast)
                .toList();
    }

    /** The earliest entity of a type or its subtypes, if there is one. */
    @Exposed(query = true)
    public @Nullable Entity first(String type) {
        return firstOf(map -> map.members.ofType(type));
    }

    /** The earliest entity of a class or its subclasses, if there is one. */
    public <T extends Entity> @Nullable T first(Class<T> type) {
        return type.cast(firstOf(map -> map.members.index.ofClass(type)));
    }

    /** The entities whose shapes reach into a rectangle, in the order they were spawned. */
    @Exposed(query = true)
    public List<Entity> inRect(double x, double y, double width, double height) {
        return queries().inRect(x, y, width, height, entity -> true);
    }

    /** The entities of a type and its subtypes whose shapes reach into a rectangle. */
    @Exposed(query = true)
    public List<Entity> inRect(double x, double y, double width, double height, String type) {
        return queries().inRect(x, y, width, height, entity -> entity.is(type));
    }

    /** The entities whose shapes come within a distance of a point, in the order they were spawned. */
    @Exposed(query = true)
    public List<Entity> inRadius(double x, double y, double radius) {
        return queries().inRadius(x, y, radius, entity -> true);
    }

    /** The entities of a type and its subtypes whose shapes come within a distance of a point. */
    @Exposed(query = true)
    public List<Entity> inRadius(double x, double y, double radius, String type) {
        return queries().inRadius(x, y, radius, entity -> entity.is(type));
    }

    /** The entity of a type whose middle is nearest to a point, if there is any. */
    @Exposed(query = true)
    public @Nullable Entity nearest(double x, double y, String type) {
        return nearest(x, y, type, Double.POSITIVE_INFINITY);
    }

    /** The entity of a type whose middle is nearest to a point, if one is within the radius. */
    @Exposed(query = true)
    public @Nullable Entity nearest(double x, double y, String type, double radius) {
        return queries().nearest(x, y, type, radius, null);
    }

    /** Whether a solid tile or entity covers a point. One-way platforms and ladders do not count. */
    @Exposed(query = true)
    public boolean solidAt(double x, double y) {
        return solidAt(x, y, 0, 0);
    }

    /** Whether a solid tile or entity reaches into a rectangle. */
    @Exposed(query = true)
    public boolean solidAt(double x, double y, double width, double height) {
        return queries().solidAt(x, y, width, height);
    }

    /** The first solid on the line from one point to another, if any. One that the line starts in does not count. */
    @Exposed(query = true)
    public @Nullable Hit raycast(double x, double y, double toX, double toY) {
        return queries().raycast(this, x, y, toX, toY, null);
    }

    /** The first solid, or entity of the type, on the line from one point to another. */
    @Exposed(query = true)
    public @Nullable Hit raycast(double x, double y, double toX, double toY, String type) {
        return queries().raycast(this, x, y, toX, toY, type);
    }

    /** Whether no solid is between two points. One-way platforms hide nothing. */
    @Exposed(query = true)
    public boolean lineOfSight(double x, double y, double toX, double toY) {
        return queries().lineOfSight(x, y, toX, toY);
    }

    /** Pathfinding: the points by which an entity's middle gets round solids to x, y, for {@code follow}; nothing if it cannot. */
    @Exposed(query = true)
    public @Nullable List<Point> route(Entity entity, double x, double y) {
        return Navigator.route(entity, goalOfRoute(x, y), null);
    }

    /** The same, where a body with gravity jumps as far as it would at this speed. */
    @Exposed(query = true)
    public @Nullable List<Point> route(Entity entity, double x, double y, double speed) {
        return Navigator.route(entity, goalOfRoute(x, y), Numbers.size("the speed of route", speed));
    }

    /** Tells the systems and every entity on this map that listen for the event, at once and in the order they were spawned. */
    @Exposed
    public void emit(String event, @Nullable Object... values) {
        simulation.emit(here().plane.maps(), event, Collections.unmodifiableList(Arrays.asList(values)));
    }

    /** Emits an event for the whole game: on every map that has been loaded, whether it is awake or not. */
    @Exposed
    public void broadcast(String event, @Nullable Object... values) {
        simulation.emit(List.copyOf(simulation.maps.all()), event, Collections.unmodifiableList(Arrays.asList(values)));
    }

    /** Goes to another map when this tick ends. Persistent entities come along, and take their counterparts' places. */
    @Exposed
    public void go(String map) {
        go(map, "");
    }

    /** Goes to another map when this tick ends, where persistent entities arrive at the object of the given name. */
    @Exposed
    public void go(String map, String arrival) {
        simulation.checkMayChange();
        simulation.transitions.request(map, arrival);
    }

    /** The same API for another map, which is loaded if need be. */
    @Exposed(query = true)
    public World at(String map) {
        return simulation.maps.view(
                simulation.maps.load(simulation.maps.require(map)).path());
    }

    /** Whether this map goes on ticking while the player is elsewhere. Its property of this name sets it at first. */
    @Exposed(field = true)
    public boolean awake() {
        return here().isKeptAwake();
    }

    /** Keeps this map ticking while the player is elsewhere, or lets it sleep. */
    public void setAwake(boolean awake) {
        here().keepAwake(awake);
    }

    /** The seconds that this map had slept when it last woke. Its entities also get them with the event {@code wake}. */
    @Exposed(field = true)
    public double slept() {
        return here().slept;
    }

    /**
     * Makes an empty map, whose name works wherever a map's path does. The options are {@code like} (the map whose grid,
     * layers, tilesets and properties it gets; by default this one), and {@code width} and {@code height} in cells (by
     * default that map's).
     */
    @Exposed
    public World create(String name, Map<String, ?> options) {
        simulation.checkMayChange();
        Options given = new Options(options, List.of("like", "width", "height"));
        String like = simulation.maps.require(given.get("like", String.class, map()));
        CellRange size = simulation.maps.open(like).tileMap().cells();
        simulation.maps.create(
                name,
                like,
                given.get("width", Integer.class, size.width()),
                given.get("height", Integer.class, size.height()));
        return simulation.maps.view(name);
    }

    /** Whether the game has a map of that path, or has created one of that name. */
    @Exposed(query = true)
    public boolean hasMap(String map) {
        simulation.costs.work(CostMeter.FILE_SEARCH);
        return simulation.maps.find(map).isPresent();
    }

    /** Drops what play did on a map; a created map is gone. On the map in play, that happens when this tick ends. */
    @Exposed
    public void forget(String map) {
        simulation.checkMayChange();
        simulation.transitions.forget(simulation.maps.require(map));
    }

    /** Puts an entity on another map when this tick ends, with its top left at x, y. The player stays. */
    public void transfer(Entity entity, String map, double x, double y) {
        simulation.transfers.request(entity.state, map, x, y);
    }

    /** The game-wide script of that name, from {@code scripts/systems}. */
    @Exposed(query = true)
    public Entity system(String name) {
        return simulation.systems.named(name);
    }

    /** The game-wide script of a class. */
    public <T extends GameSystem> T system(Class<T> type) {
        return type.cast(system(TypeNames.of(type).substring(TypeNames.SYSTEMS.length())));
    }

    /**
     * The entity that doors and edges take to other maps. Unless it is set, it is the earliest of the type that the
     * setting {@code player} names, or of the type {@code player} or {@code hero}, or else the earliest persistent one.
     */
    @Exposed(field = true)
    public @Nullable Entity player() {
        EntityState player = simulation.players.first();
        return player == null ? null : player.api;
    }

    /** Says who the player is; with none, the types say. */
    public void setPlayer(@Nullable Entity player) {
        simulation.players.name(player);
    }

    /** The entity with an id: that of an object on this map, or the negative one of any that was spawned or has travelled. */
    @Exposed(query = true)
    public @Nullable Entity byId(long id) {
        EntityState found = id >= 0 ? here().members.withId(id) : simulation.maps.withId(id);
        return found == null ? null : found.api;
    }

    /** Whether the world stands still. Ticks go on counting, and entities get {@code paused} in place of updates. */
    @Exposed(field = true)
    public boolean paused() {
        return simulation.paused();
    }

    /** Begins or ends the pause that has no name, from the next tick on. Those with names go on. */
    public void setPaused(boolean paused) {
        simulation.clock.setUnnamed(paused);
    }

    /** Pauses the world from the next tick on, until {@code resume} is given the same name and no other pause is on. */
    @Exposed
    public void pause(String name) {
        simulation.clock.pause(name, GameClock.ENDLESS);
    }

    /** Pauses the world for so many real seconds, as for a hit stop. If this pause is on already, the longer time counts. */
    @Exposed
    public void pause(String name, double seconds) {
        if (Options.seconds(seconds) > 0) {
            simulation.clock.pause(name, Activity.ticksIn(seconds, dt()));
        }
    }

    /** Ends the pause of that name, if it is on. */
    @Exposed
    public void resume(String name) {
        simulation.clock.resume(name);
    }

    /** Whether the pause of that name is on. */
    @Exposed(query = true)
    public boolean isPaused(String name) {
        return simulation.clock.isOn(name);
    }

    /** The time scale of the whole game, from 0 to 100: 1 at first, and less for slow motion. */
    @Exposed(field = true)
    public double speed() {
        return simulation.clock.speed();
    }

    /** Sets the time scale, from the next tick on. */
    public void setSpeed(double speed) {
        simulation.clock.setSpeed(speed);
    }

    MapInstance here() {
        if (pinned != null) {
            return simulation.maps.load(simulation.maps.require(pinned));
        }
        MapInstance map = simulation.map();
        simulation.unpacker.use(map);
        return map;
    }

    /** In a seamless world the maps around count too, unless one map was asked for by its path. */
    private List<Entity> everyOf(Function<MapInstance, EntityList> list) {
        return pinned == null ? here().plane.all(list) : list.apply(here()).present();
    }

    private @Nullable Entity firstOf(Function<MapInstance, EntityList> list) {
        MapInstance here = here();
        return pinned == null && here.plane.maps().size() > 1
                ? here.plane.earliest(map -> list.apply(map).first())
                : list.apply(here).first();
    }

    private SpatialQueries queries() {
        return here().collision().queries();
    }

    private static Point goalOfRoute(double x, double y) {
        return new Point(Numbers.coordinate("the x of route", x), Numbers.coordinate("the y of route", y));
    }
}
