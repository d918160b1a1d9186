package dev.tilewright.world.internal.sim;

import dev.tilewright.Release;
import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.Problems;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.Entity;
import dev.tilewright.world.EntityRegistry;
import dev.tilewright.world.GameRandom;
import dev.tilewright.world.Internals;
import dev.tilewright.world.Saved;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.types.Hook;
import dev.tilewright.world.internal.view.TileNames;
import dev.tilewright.world.view.Camera;
import dev.tilewright.world.view.Canvas;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One game's maps and what they share: the clock, the random numbers and the types. {@link World} is its API. */
public final class Simulation {
    public final EntityRegistry registry;

    /** The game's files, with its mods' in front. */
    public final GameFiles files;

    public final Problems problems;
    public final SimulationLimits limits;

    /** The release that the game is written for. */
    public final Release release;

    public final double dt;
    public final World world;
    public final Camera camera;
    public final CallGuard guard;
    public final MapTransitions transitions;
    public final Spawner spawner = new Spawner(this);
    public final TileNames tileNames = new TileNames();

    public CostMeter costs = CostMeter.NONE;

    /** The place in the order of spawning of the last entity that was made before this tick. */
    public long lastOfEarlierTicks;

    private final GameRandom effects = new GameRandom(0);
    private Map<String, @Nullable Object> state = new LinkedHashMap<>();
    private @Nullable MapInstance map;
    private boolean drawing;

    @Saved("random")
    private final GameRandom random;

    @Saved("tick")
    private long tick;

    @Saved("ticksPlayed")
    private long ticksPlayed;

    @Saved("paused")
    private boolean paused;

    /** What a simulation is made with, beside its types and maps. */
    public record Rules(int ticksPerSecond, long seed, SimulationLimits limits, Release release) {}

    /** A simulation with no map in play yet. */
    public Simulation(EntityRegistry registry, GameFiles files, MapSource maps, Problems problems, Rules rules) {
        this.files = files;
        this.registry = registry;
        this.problems = problems;
        limits = rules.limits();
        release = rules.release();
        dt = 1.0 / rules.ticksPerSecond();
        random = new GameRandom(rules.seed());
        world = new World(this);
        camera = new Camera(world);
        guard = new CallGuard(this);
        transitions = new MapTransitions(this, maps);
    }

    public static Simulation of(World world) {
        return Internals.simulation(world);
    }

    /** The number of the tick that is running or ran last. */
    public long tick() {
        return tick;
    }

    /** The seconds that have been played. */
    public double time() {
        return ticksPlayed * dt;
    }

    public boolean paused() {
        return paused;
    }

    public void setPaused(boolean paused) {
        checkMayChange();
        this.paused = paused;
    }

    public GameRandom random() {
        return drawing ? effects : random;
    }

    /** The game-wide table. */
    public Map<String, @Nullable Object> state() {
        return state;
    }

    /** Makes the game-wide table one that scripts share. */
    public void shareState(Map<String, @Nullable Object> table) {
        table.putAll(state);
        state = table;
    }

    /** Whether a map is in play yet. */
    public boolean hasMap() {
        return map != null;
    }

    /** The map in play. */
    public MapInstance map() {
        if (map == null) {
            throw new IllegalStateException("no map is in play yet; do this in an entity's init or later");
        }
        return map;
    }

    /** Puts a map in play, with nobody told. */
    public void show(MapInstance shown) {
        map = shown;
    }

    /** Does some work with another map in play, which is then what {@code world} means. */
    public void onMap(MapInstance other, Runnable work) {
        MapInstance shown = map;
        map = other;
        try {
            work.run();
        } finally {
            map = shown;
        }
    }

    /** The entities that a map would begin with, for tools. No {@code init} runs, and the map is not put in play. */
    public List<Entity> preview(TileMap tileMap) {
        MapInstance scratch = new MapInstance(tileMap, this);
        onMap(scratch, () -> new MapPopulator(this, scratch).populate());
        return scratch.entities().present();
    }

    /** The parts that have {@link Saved} fields and are no services, by their names in a save. */
    public Map<String, Object> savedParts() {
        return Map.of("spawner", spawner, "travel", transitions, "camera", camera);
    }

    public boolean isDrawing() {
        return drawing;
    }

    /** Throws while drawing, when nothing may change. */
    public void checkMayChange() {
        if (drawing) {
            throw new IllegalStateException("draw cannot change the game; do this in update");
        }
    }

    /** Makes an entity's {@code draw} or {@code hud} callback, during which the world refuses to change. */
    public void draw(EntityState entity, Hook hook, Canvas canvas) {
        drawing = true;
        try {
            guard.run(entity, hook, canvas);
        } finally {
            drawing = false;
        }
    }

    /** Runs one tick. While {@code held}, as by a menu, the tick counts but nothing happens. */
    public void advance(boolean held) {
        tick++;
        costs.tick();
        lastOfEarlierTicks = spawner.lastSequence();
        MapInstance here = map();
        here.tidy(false);
        if (!held && paused) {
            here.tickPaused();
        } else if (!held) {
            ticksPlayed++;
            here.tick();
            camera.tick();
            transitions.watchEdges();
        }
        transitions.depart();
    }
}
