package dev.tilewright.world;

import dev.tilewright.Internal;
import dev.tilewright.Release;
import dev.tilewright.tiled.Point;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.internal.Numbers;
import dev.tilewright.world.internal.collision.SpatialQueries;
import dev.tilewright.world.internal.navigation.Pathfinder;
import dev.tilewright.world.internal.sim.CostMeter;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.types.TypeNames;
import dev.tilewright.world.motion.Hit;
import dev.tilewright.world.view.Camera;
import dev.tilewright.world.view.Particles;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where a game's entities live. There is one for the whole game, and it shows one map at a time. */
public final class World {
    final Simulation simulation;

    private final Particles particles = new Particles(this);

    /** The API of a simulation. */
    @Internal
    public World(Simulation simulation) {
        this.simulation = simulation;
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

    /** The seconds that have been played, which stand still during a pause. */
    @Exposed(field = true)
    public double time() {
        return simulation.time();
    }

    /** The seconds that a tick lasts. */
    @Exposed(field = true)
    public double dt() {
        return simulation.dt;
    }

    /** The path of the map in play, from the game's folder. */
    @Exposed(field = true)
    public String map() {
        return here().path();
    }

    /** The map in play, as Tiled saved it. */
    public TileMap tileMap() {
        return here().tileMap();
    }

    /** The properties of the map in play. */
    @Exposed(field = true)
    public Map<String, @Nullable Object> properties() {
        return here().values().of(tileMap().properties());
    }

    /** The tiles of the map in play, as they are now. */
    @Exposed(field = true)
    public Tiles tiles() {
        return here().tiles();
    }

    /** What the player sees of the world. */
    @Exposed(field = true)
    public Camera camera() {
        return simulation.camera;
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

    /** Makes an entity with the given properties, and with x, y, width, height and name where those are given. */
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
        return here().index.named(name);
    }

    /** The first entity of that name, if there is one and it is of the class. */
    public <T extends Entity> @Nullable T find(String name, Class<T> type) {
        Entity entity = find(name);
        return type.isInstance(entity) ? type.cast(entity) : null;
    }

    /** Every entity on this map, in the order they were spawned. */
    @Exposed(query = true)
    public List<Entity> all() {
        return here().entities().present();
    }

    /** The entities of a type and its subtypes, in the order they were spawned. */
    @Exposed(query = true)
    public List<Entity> all(String type) {
        return here().ofType(type).present();
    }

    /** The entities of a class and its subclasses, in the order they were spawned. */
    public <T extends Entity> List<T> all(Class<T> type) {
        return here().index.ofClass(type).present().stream().map(type::cast).toList();
    }

    /** The earliest entity of a type or its subtypes, if there is one. */
    @Exposed(query = true)
    public @Nullable Entity first(String type) {
        return here().ofType(type).first();
    }

    /** The earliest entity of a class or its subclasses, if there is one. */
    public <T extends Entity> @Nullable T first(Class<T> type) {
        return type.cast(here().index.ofClass(type).first());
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

    /** The points by which an entity's middle gets round solids to x, y, for {@code follow}; nothing if it cannot. */
    @Exposed(query = true)
    public @Nullable List<Point> route(Entity entity, double x, double y) {
        Point goal = new Point(Numbers.coordinate("the x of route", x), Numbers.coordinate("the y of route", y));
        return new Pathfinder(entity, null, goal, Pathfinder.MOST_POINTS).find();
    }

    /** Tells every entity on this map that listens for the event, at once and in the order they were spawned. */
    @Exposed
    public void emit(String event, @Nullable Object... values) {
        simulation.checkMayChange();
        here().emit(event, Collections.unmodifiableList(Arrays.asList(values)));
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
        simulation.costs.work(CostMeter.FILE_SEARCH);
        simulation.transitions.request(map, arrival);
    }

    /** Whether the world stands still. Ticks go on counting, and entities get {@code paused} in place of updates. */
    @Exposed(field = true)
    public boolean paused() {
        return simulation.paused();
    }

    /** Pauses or resumes, from the next tick on. */
    public void setPaused(boolean paused) {
        simulation.setPaused(paused);
    }

    private MapInstance here() {
        return simulation.map();
    }

    private SpatialQueries queries() {
        return here().collision().queries();
    }
}
