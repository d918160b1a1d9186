package dev.tilewright.world.internal.sim;

import dev.tilewright.Difference;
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
import dev.tilewright.world.internal.atlas.Atlases;
import dev.tilewright.world.internal.collision.Crushes;
import dev.tilewright.world.internal.state.InSnapshots;
import dev.tilewright.world.internal.text.RichTexts;
import dev.tilewright.world.internal.tiles.TileStores;
import dev.tilewright.world.internal.time.GameClock;
import dev.tilewright.world.internal.types.Hook;
import dev.tilewright.world.internal.view.Ambient;
import dev.tilewright.world.internal.view.ScreenLayout;
import dev.tilewright.world.internal.view.TileNames;
import dev.tilewright.world.internal.view.TilesetPictures;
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
    public final WorldSettings settings;
    public final MapRegistry maps;
    public final ActiveMaps active = new ActiveMaps(this);
    public final MapArchiver archiver = new MapArchiver(this);
    public final MapUnpacker unpacker = new MapUnpacker(this);
    public final MapTransitions transitions = new MapTransitions(this);
    public final Transfers transfers = new Transfers(this);
    public final TileStores tileStores;
    public final TilesetPictures tilesetPictures = new TilesetPictures(this);
    public final Players players = new Players(this);
    public final Systems systems = new Systems(this);
    public final Spawner spawner = new Spawner(this);
    public final RichTexts richTexts;
    public final Atlases atlases;
    public final TileNames tileNames = new TileNames();

    public CostMeter costs = CostMeter.NONE;

    /** Whether the tick that is running has been played before a snapshot took the game back. It should go unnoticed. */
    public boolean repeating;

    /** The place in the order of spawning of the last entity that was made before this tick. */
    public long lastOfEarlierTicks;

    private final GameRandom effects = new GameRandom(0);
    private Map<String, @Nullable Object> state = new LinkedHashMap<>();

    @InSnapshots
    private @Nullable MapInstance shown;

    /** While the engine works on a map, that map, and the entity whose call has led to the work. */
    private @Nullable MapInstance focus;

    private @Nullable EntityState focusCaller;
    private boolean drawing;

    @Saved("random")
    private final GameRandom random;

    @Saved("tick")
    private long tick;

    @Saved("ticksPlayed")
    private long ticksPlayed;

    @Saved("paused")
    private boolean paused;

    @Saved("clock")
    public final GameClock clock = new GameClock(this);

    @Saved("attachments")
    final Attachments attachments = new Attachments(this);

    @Saved("screen")
    public final ScreenLayout screen = new ScreenLayout(this);

    /** What scripts have set for whole seamless worlds, by their paths. It is replaced, and never changed. */
    @Saved("worldAmbients")
    public Map<String, Ambient> worldAmbients = Map.of();

    @Saved("crushes")
    public final Crushes crushes = new Crushes();

    /** What a simulation is made with, beside its types and maps. */
    public record Rules(
            int ticksPerSecond, long seed, SimulationLimits limits, Release release, WorldSettings settings) {}

    /** A simulation with no map in play yet. */
    public Simulation(EntityRegistry registry, GameFiles files, MapSource source, Problems problems, Rules rules) {
        this.files = files;
        this.registry = registry;
        this.problems = problems;
        limits = rules.limits();
        release = rules.release();
        settings = rules.settings();
        richTexts = new RichTexts(release.has(Difference.MARKUP), this::isDrawing);
        atlases = new Atlases(files, problems);
        dt = 1.0 / rules.ticksPerSecond();
        random = new GameRandom(rules.seed());
        world = new World(this, null);
        camera = new Camera(world);
        guard = new CallGuard(this);
        maps = new MapRegistry(this, source);
        tileStores = new TileStores(problems, maps::checkRoom);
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
        return (ticksPlayed + clock.gained()) * dt;
    }

    public boolean paused() {
        return paused;
    }

    /** For the {@link GameClock}, which knows whether any pause is on. */
    public void setPaused(boolean paused) {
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
        return shown != null;
    }

    /** The map in play, on which the player is. */
    public MapInstance shown() {
        if (shown == null) {
            throw new IllegalStateException("no map is in play yet; do this in an entity's init or later");
        }
        return shown;
    }

    /** The map that {@code world} means just now: that of the entity which is running, or else the one in play. */
    public MapInstance map() {
        EntityState running = guard.running();
        if (running != null && running != focusCaller && running.map != shown && isOwnWorld(running.map)) {
            return running.map;
        }
        return focus == null || (running != null && running != focusCaller && running.map == shown) ? shown() : focus;
    }

    /** Puts a map in play, with nobody told. */
    public void show(MapInstance map) {
        shown = map;
    }

    /** Does some work during which {@code world} means another map, but for entities, to which it means their own. */
    public void onMap(MapInstance other, Runnable work) {
        MapInstance outer = focus;
        EntityState outerCaller = focusCaller;
        focus = other.holdsSystems() ? outer : other;
        focusCaller = guard.running();
        try {
            work.run();
        } finally {
            focus = outer;
            focusCaller = outerCaller;
        }
    }

    /** Tells the listeners of some maps, after the systems, which hear every event. */
    public void emit(List<MapInstance> among, String event, List<@Nullable Object> values) {
        checkMayChange();
        MapInstance ofSystems = systems.map();
        if (ofSystems != null) {
            ofSystems.members.emit(event, values);
        }
        costs.work(10L * among.size());
        for (MapInstance map : among) {
            if (map != ofSystems) {
                unpacker.unpackListeners(map, event);
                onMap(map, () -> map.members.emit(event, values));
            }
        }
    }

    /** Starts the systems and the entities of ticking maps that a load or an edit has added. */
    public void startNewcomers() {
        List<EntityState> added = systems.start();
        active.restored();
        active.maps().forEach(map -> onMap(map, map.members::initNewcomers));
        // They have missed the player's coming to this map.
        added.forEach(system -> systems.tell(system, "enter", shown().path()));
    }

    /**
     * The entities that a map would begin with, for tools. The systems prepare it, but no other {@code init} runs and it is
     * not put in play.
     */
    public List<Entity> preview(TileMap tileMap) {
        if (registry.systems().isEmpty()) {
            MapInstance scratch = new MapInstance(tileMap, this);
            onMap(scratch, () -> new MapPopulator(this, scratch).populate());
            return scratch.entities().present();
        }
        MapInstance map = maps.open(tileMap.file().path());
        show(map);
        systems.start();
        if (!maps.isLoaded(map)) {
            maps.prepare(map);
            new MapPopulator(this, map).populate();
        }
        return map.entities().present().stream()
                .filter(entity -> EntityState.of(entity).object != null
                        || map.placed.paintedIn.containsKey(EntityState.of(entity)))
                .toList();
    }

    /** The parts that have {@link Saved} fields and are no services, by their names in a save. */
    public Map<String, Object> savedParts() {
        return Map.of(
                "spawner",
                spawner,
                "travel",
                transitions,
                "camera",
                camera,
                "world.maps",
                maps,
                "world.active",
                active,
                "world.archiver",
                archiver,
                "world.transfers",
                transfers,
                "world.players",
                players,
                "world.tilesetPictures",
                tilesetPictures);
    }

    public boolean isDrawing() {
        return drawing;
    }

    /** Begins or ends presentation, in which scripts may run but the world refuses to change. */
    public void setDrawing(boolean drawing) {
        this.drawing = drawing;
        if (!drawing) {
            unpacker.endDrawing();
        }
    }

    /** Does work of the engine's own that drawing would refuse, and that is undone when the drawing ends. */
    void whileNotDrawing(Runnable work) {
        boolean was = drawing;
        drawing = false;
        try {
            work.run();
        } finally {
            drawing = was;
        }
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
            setDrawing(false);
        }
    }

    /** Runs one tick. While {@code held}, as by a dialogue, only what goes by real time runs. While {@code frozen} too, as by
     * the engine's menu, the tick counts but nothing happens.
     */
    public void advance(boolean held, boolean frozen) {
        tick++;
        costs.tick();
        lastOfEarlierTicks = spawner.lastSequence();
        active.beginTick();
        MapInstance ofSystems = systems.map();
        List<MapInstance> awake = active.maps();
        if (ofSystems != null) {
            ofSystems.members.tidy(false);
        }
        for (int i = 0; i < awake.size(); i++) {
            awake.get(i).members.tidy(false);
        }
        if (!held && !paused) {
            play(ofSystems);
        } else if (!frozen) {
            if (!held) {
                clock.countDown();
            }
            if (ofSystems != null) {
                ofSystems.members.tickStill(!held);
            }
            for (int i = 0; i < awake.size(); i++) {
                awake.get(i).members.tickStill(!held);
            }
        }
        transfers.carryOut();
        transitions.depart();
        attachments.endTick();
        archiver.endTick(active.update());
        tileStores.settle();
    }

    private void play(@Nullable MapInstance ofSystems) {
        ticksPlayed++;
        clock.play();
        List<Plane> planes = active.planes();
        if (ofSystems != null) {
            guard.tickAll(ofSystems.members.ticking);
        }
        for (int i = 0; i < planes.size(); i++) {
            planes.get(i).tick();
        }
        crushes.tell();
        if (settings.seamless()) {
            EntityState player = players.first();
            transfers.handOver();
            transitions.followPlayer(player);
        }
        camera.tick();
        transitions.watchEdges();
    }

    /** In a game of 0.1, an entity that is called on a map that sleeps finds the one in play. */
    private boolean isOwnWorld(MapInstance map) {
        return !map.holdsSystems() && (release.has(Difference.LIVING_WORLD) || map == focus || active.contains(map));
    }
}
