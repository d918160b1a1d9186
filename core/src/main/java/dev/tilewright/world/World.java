package dev.tilewright.world;

import dev.tilewright.Internal;
import dev.tilewright.Release;
import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.Problems;
import dev.tilewright.tiled.Point;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.internal.Numbers;
import dev.tilewright.world.motion.Hit;
import dev.tilewright.world.motion.SpatialQueries;
import dev.tilewright.world.motion.route.Pathfinder;
import dev.tilewright.world.view.Camera;
import dev.tilewright.world.view.Particles;
import dev.tilewright.world.view.internal.TileNames;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where a game's entities live. There is one for the whole game, and it shows one map at a time. */
public final class World {
    final EntityRegistry registry;
    final GameFiles files;
    final Problems problems;
    final SimulationLimits limits;
    final CallGuard guard;
    final Spawner spawner = new Spawner(this);
    final MapTransitions travel;
    final TileNames tileNames = new TileNames();

    @Nullable
    MapInstance stage;

    CostMeter toll = CostMeter.NONE;
    boolean drawing;

    /** The place in the order of spawning of the last entity that was made before this tick. */
    long lastOfEarlierTicks;

    private final Release release;
    private final double dt;
    private final GameRandom effects = new GameRandom(0);
    private final Camera camera = new Camera(this);
    private final Particles particles = new Particles(this);
    private Map<String, @Nullable Object> state = new LinkedHashMap<>();

    @Saved
    private final GameRandom random;

    @Saved
    private long tick;

    @Saved
    private long ticksPlayed;

    @Saved
    private boolean paused;

    /** What a world is made with, beside its types and maps. */
    @Internal
    public record Rules(int ticksPerSecond, long seed, SimulationLimits limits, Release release) {}

    /** A world with no map in play yet. */
    @Internal
    public World(EntityRegistry registry, GameFiles files, MapSource maps, Problems problems, Rules rules) {
        this.files = files;
        this.registry = registry;
        this.problems = problems;
        limits = rules.limits();
        release = rules.release();
        guard = new CallGuard(this);
        travel = new MapTransitions(this, maps);
        dt = 1.0 / rules.ticksPerSecond();
        random = new GameRandom(rules.seed());
    }

    /** The release that the game is written for. */
    @Internal
    public Release release() {
        return release;
    }

    /** The number of the tick that is running or ran last. The first is 1, and paused ticks count. */
    @Exposed(field = true)
    public long tick() {
        return tick;
    }

    /** The seconds that have been played, which stand still during a pause. */
    @Exposed(field = true)
    public double time() {
        return ticksPlayed * dt;
    }

    /** The seconds that a tick lasts. */
    @Exposed(field = true)
    public double dt() {
        return dt;
    }

    /** The path of the map in play, from the game's folder. */
    @Exposed(field = true)
    public String map() {
        return stage().path();
    }

    /** The map in play, as Tiled saved it. */
    public TileMap tileMap() {
        return stage().map();
    }

    /** The properties of the map in play. */
    @Exposed(field = true)
    public Map<String, @Nullable Object> properties() {
        return stage().values().of(tileMap().properties());
    }

    /** The tiles of the map in play, as they are now. */
    @Exposed(field = true)
    public Tiles tiles() {
        return stage().tiles();
    }

    /** What the player sees of the world. */
    @Exposed(field = true)
    public Camera camera() {
        return camera;
    }

    /** Sparks, dust and smoke. */
    @Exposed(field = true)
    public Particles particles() {
        return particles;
    }

    /** The game-wide table: what is put here comes along from map to map, and is saved. */
    @Exposed(field = true)
    public Map<String, @Nullable Object> state() {
        return state;
    }

    /** Makes the game-wide table one that scripts share. */
    @Internal
    public void shareState(Map<String, @Nullable Object> table) {
        table.putAll(state);
        state = table;
    }

    /** The game's random numbers, the same for the same seed. While drawing, it is a generator for effects alone. */
    public GameRandom random() {
        return drawing ? effects : random;
    }

    /** Makes an entity at 0, 0 and runs its {@code init}. Its first {@code update} is in the next tick. */
    @Exposed
    public Entity spawn(String type) {
        return spawn(type, Map.of());
    }

    /** Makes an entity with the given properties, and with x, y, width, height and name where those are given. */
    @Exposed
    public Entity spawn(String type, Map<String, ?> values) {
        checkMayChange();
        return spawner.spawn(type, values);
    }

    /** Makes an entity of the type that a class stands for. */
    public <T extends Entity> T spawn(Class<T> type, Map<String, ?> values) {
        return type.cast(spawn(TypeNames.of(type), values));
    }

    /** The first entity of that name on this map, if there is one. */
    @Exposed(query = true)
    public @Nullable Entity find(String name) {
        return stage().directory.named(name);
    }

    /** The first entity of that name, if there is one and it is of the class. */
    public <T extends Entity> @Nullable T find(String name, Class<T> type) {
        Entity entity = find(name);
        return type.isInstance(entity) ? type.cast(entity) : null;
    }

    /** Every entity on this map, in the order they were spawned. */
    @Exposed(query = true)
    public List<Entity> all() {
        return stage().entities().present();
    }

    /** The entities of a type and its subtypes, in the order they were spawned. */
    @Exposed(query = true)
    public List<Entity> all(String type) {
        return stage().ofType(type).present();
    }

    /** The entities of a class and its subclasses, in the order they were spawned. */
    public <T extends Entity> List<T> all(Class<T> type) {
        return stage().directory.ofClass(type).present().stream()
                .map(type::cast)
                .toList();
    }

    /** The earliest entity of a type or its subtypes, if there is one. */
    @Exposed(query = true)
    public @Nullable Entity first(String type) {
        return stage().ofType(type).first();
    }

    /** The earliest entity of a class or its subclasses, if there is one. */
    public <T extends Entity> @Nullable T first(Class<T> type) {
        return type.cast(stage().directory.ofClass(type).first());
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
        checkMayChange();
        List<@Nullable Object> told = Collections.unmodifiableList(Arrays.asList(values));
        toll.work(20L * stage().listening.size());
        for (Entity listener : stage().listening.present()) {
            guard.run(listener, () -> listener.agenda().hear(event, told));
        }
    }

    /** Goes to another map when this tick ends. Persistent entities come along, and take their counterparts' places. */
    @Exposed
    public void go(String map) {
        go(map, "");
    }

    /** Goes to another map when this tick ends, where persistent entities arrive at the object of the given name. */
    @Exposed
    public void go(String map, String arrival) {
        checkMayChange();
        toll.work(CostMeter.FILE_SEARCH);
        travel.request(map, arrival);
    }

    /** Whether the world stands still. Ticks go on counting, and entities get {@code paused} in place of updates. */
    @Exposed(field = true)
    public boolean paused() {
        return paused;
    }

    /** Pauses or resumes, from the next tick on. */
    public void setPaused(boolean paused) {
        checkMayChange();
        this.paused = paused;
    }

    MapInstance stage() {
        if (stage == null) {
            throw new IllegalStateException("no map is in play yet; do this in an entity's init or later");
        }
        return stage;
    }

    private SpatialQueries queries() {
        return stage().space().queries();
    }

    void checkMayChange() {
        if (drawing) {
            throw new IllegalStateException("draw cannot change the game; do this in update");
        }
    }

    void advance(boolean held) {
        tick++;
        toll.tick();
        lastOfEarlierTicks = spawner.lastSequence();
        MapInstance here = stage();
        here.tidy(false);
        if (!held && paused) {
            tellOfPause(here.lively());
        } else if (!held) {
            ticksPlayed++;
            here.updating = true;
            update(here.ticking);
            guard.current = null;
            here.updating = false;
            here.touch();
            camera.tick();
            travel.watchEdges();
        }
        travel.depart();
    }

    /** Those that join the roster meanwhile are behind its present end, and so wait for the next tick. */
    private void update(EntityList ticking) {
        if (guard.timing != null) {
            update(ticking, guard.timing);
            return;
        }
        for (int i = 0, count = ticking.size(); i < count; i++) {
            Entity entity = ticking.get(i);
            if (entity.runs()) {
                guard.tick(entity, dt);
            }
        }
    }

    /** A loop of its own, so that the usual one pays nothing for it. */
    private void update(EntityList ticking, TypeProfiler timing) {
        for (int i = 0, count = ticking.size(); i < count; i++) {
            Entity entity = ticking.get(i);
            if (entity.runs()) {
                timing.enter(entity);
                guard.tick(entity, dt);
                timing.leave();
            }
        }
    }

    private void tellOfPause(EntityList entities) {
        for (int i = 0, count = entities.size(); i < count; i++) {
            guard.run(entities.get(i), Hook.PAUSED, null);
        }
    }
}
