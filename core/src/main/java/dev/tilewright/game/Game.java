package dev.tilewright.game;

import dev.tilewright.Difference;
import dev.tilewright.Internal;
import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.files.GamePaths;
import dev.tilewright.files.ModOverlay;
import dev.tilewright.game.internal.GameMaps;
import dev.tilewright.game.internal.JavaTypes;
import dev.tilewright.game.internal.archive.SaveArchiveFormat;
import dev.tilewright.game.internal.compile.GameClasses;
import dev.tilewright.game.internal.mods.ModSaves;
import dev.tilewright.game.internal.mods.Mods;
import dev.tilewright.game.internal.save.OrphanedData;
import dev.tilewright.game.internal.save.disk.SaveFile;
import dev.tilewright.game.internal.save.write.SaveWriter;
import dev.tilewright.game.internal.snapshot.Snapshots;
import dev.tilewright.game.internal.snapshot.StateHasher;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import dev.tilewright.script.Scripts;
import dev.tilewright.script.bind.LuaValues;
import dev.tilewright.script.source.DataFile;
import dev.tilewright.world.EntityRegistry;
import dev.tilewright.world.Services;
import dev.tilewright.world.World;
import dev.tilewright.world.data.DataFiles;
import dev.tilewright.world.input.Controls;
import dev.tilewright.world.input.Input;
import dev.tilewright.world.internal.input.InputFrame;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.ui.Translations;
import dev.tilewright.world.internal.widget.OpenScreens;
import dev.tilewright.world.sound.Sound;
import dev.tilewright.world.ui.Ui;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * One playing of a game: its settings, its types and its world. It is headless and shares nothing with any other
 * game, and one thread at a time may use it.
 *
 * <pre>{@code
 * Game game = Game.in(Path.of("my-game")).start();
 * game.tick();
 * }</pre>
 */
public final class Game {
    private final GameSetup setup;
    private final Problems problems;
    private final ModOverlay files;
    private final Scripts scripts;
    private final Settings settings;
    private final Mods mods;
    private final GameMaps maps;
    private final GameClasses classes;
    private final Services services = new Services();
    private final EntityRegistry registry = new EntityRegistry(services);
    private final Simulation simulation;
    private final World world;
    private final Controls controls;
    private final Input input;
    private final Sound sound;
    private final Ui ui;
    private final Saves saves;
    private final OrphanedData orphans = new OrphanedData();
    private final Snapshots snapshots;
    private final Consumer<InputFrame> step = this::step;
    private final long seed;

    Game(GameSetup setup, long seed) {
        this.setup = setup;
        this.seed = seed;
        problems = setup.problemsOfNextGame();
        files = new ModOverlay(setup.files());
        scripts = new Scripts(services, problems, setup.output());
        setup.onScripts().accept(scripts);
        DataFile written = setup.hasScripts()
                ? scripts.addOwner("", files.game()).read(Settings.FILE)
                : DataFile.empty(Settings.FILE);
        settings = new Settings(written.values(), written.locations(), setup.name(), problems);
        scripts.setRelease(settings.release());
        snapshots = new Snapshots(this, settings.ticksToRewind());
        scripts.budgets().allow(settings.budgetLimits());
        mods = new Mods(scripts, problems);
        mods.load(setup.modSources(settings.title()), setup.folder(), files);
        maps = new GameMaps(
                files,
                GameFiles.around(setup.folder()),
                setup.map(),
                settings.maps().seamless(),
                problems);
        simulation = new Simulation(
                registry,
                files,
                maps,
                problems,
                new Simulation.Rules(
                        settings.tickRate(), seed, settings.limits(), settings.release(), settings.maps()));
        world = simulation.world;
        scripts.join(world);
        simulation.maps.onLoad = mods::mapLoaded;
        simulation.archiver.format =
                settings.release().has(Difference.SCRIPTS_IN_SAVES) ? new SaveArchiveFormat(this) : null;
        world.camera().resize(settings.width(), settings.height());
        input = new Input(world, settings.bindings());
        controls = input.newControls();
        simulation.richTexts.labelButtons(input::label);
        sound = new Sound(world);
        Translations translations = new Translations(files, problems, settings.get("language", String.class, "en"));
        OpenScreens screens = new OpenScreens(
                simulation,
                new LuaValues(scripts.bridge()),
                translations,
                input.bindings().actions());
        ui = new Ui(world, translations, screens, settings.whole("ui.speed", 45, 0, 10_000));
        classes = setup.classes(problems);
        saves = setup.savesOf(this, settings.title());
        provideServices();
        registerTypes();
    }

    /** Begins to set up the game in a folder. */
    public static GameSetup in(Path folder) {
        return new GameSetup(folder, true);
    }

    /** Begins to set up a map that belongs to no game, with the built-in types and those on the class path. */
    public static GameSetup ofMap(Path map) {
        return new GameSetup(Path.of(""), false).map(map);
    }

    /** Runs one tick, with what has been done to its {@link #controls}. */
    public void tick() {
        tick(controls.take());
    }

    /** Runs one tick with the input that the program supplies, such as one that it has kept or received. */
    public void tick(TickInput input) {
        tick(input.frame);
    }

    /** Takes what has been done to its {@link #controls} since the last tick, as the input of one. */
    public TickInput takeInput() {
        return new TickInput(controls.take());
    }

    /** Copies all of its state in memory, between two ticks. It is far quicker than a save. */
    public Snapshot snapshot() {
        return new Snapshot(snapshots.take());
    }

    /**
     * Goes back, or on, to a snapshot. It is done in place, so references to entities stay good, and no {@code restore}
     * callback runs. Until the game is as far as it had come, its ticks make no sound, print nothing and write no file.
     *
     * @throws IllegalArgumentException if it is of another game, or from before a hot reload
     */
    public void restore(Snapshot snapshot) {
        snapshots.restore(snapshot.moment);
    }

    /** Whether its next tick, or the one that is running, was played before a {@link #restore}. */
    public boolean isRepeating() {
        return snapshots.isRepeating();
    }

    /** Has the ticks after a {@link #restore} count as new ones, as when a player rewinds and plays on. */
    public void forgetFuture() {
        snapshots.forgetFuture();
    }

    /** Runs one tick with this input. */
    @Internal
    public void tick(InputFrame frame) {
        snapshots.tick(frame, step);
    }

    /**
     * Writes it to a file between two ticks, for {@link GameSetup#load}. The save that was there is kept beside it, and
     * what a save cannot hold is among its problems.
     *
     * @throws ProblemException if the file cannot be written, which leaves the old one
     */
    public void save(Path file) {
        new SaveFile(file).write(SaveWriter.save(this, ""), problems);
    }

    /** A text that depends on all that a save would hold, and is the same on every machine. */
    public String hash() {
        return StateHasher.hash(this, StateHasher.versionOf(this));
    }

    /** The player's saved games. */
    public Saves saves() {
        return saves;
    }

    /** Works its actions as a player would. */
    public Controls controls() {
        return controls;
    }

    /** What the players do, as entities see it. */
    public Input input() {
        return input;
    }

    /** Its effects and music. */
    public Sound sound() {
        return sound;
    }

    /** Its dialogues and its ending. */
    public Ui ui() {
        return ui;
    }

    /** Where its entities live. */
    public World world() {
        return world;
    }

    /** Its entity types. */
    public EntityRegistry registry() {
        return registry;
    }

    /** What constructors are handed: the engine's services and the game's own. */
    public Services services() {
        return services;
    }

    /** What {@code scripts/game.lua} says. */
    public Settings settings() {
        return settings;
    }

    /** All that has gone wrong so far. */
    public Problems problems() {
        return problems;
    }

    /** Its files, with those of its mods in front. */
    public GameFiles files() {
        return files;
    }

    /** How it was set up, from which it can be started afresh. */
    public GameSetup setup() {
        return setup;
    }

    /** The seed that it began with, before any save. */
    @Internal
    public long seed() {
        return seed;
    }

    /** What its snapshots share. */
    @Internal
    public Snapshots snapshots() {
        return snapshots;
    }

    /** What its save held that it cannot make. */
    @Internal
    public OrphanedData orphans() {
        return orphans;
    }

    /** Where its maps come from. */
    @Internal
    public GameMaps maps() {
        return maps;
    }

    /** Its Lua runtime and scripts. */
    @Internal
    public Scripts scripts() {
        return scripts;
    }

    /** Its mods, also those that are off. */
    @Internal
    public Mods mods() {
        return mods;
    }

    /** Its Java classes. */
    @Internal
    public GameClasses classes() {
        return classes;
    }

    /** The path of the map that play begins on. */
    @Internal
    public String startMap() {
        String named = setup.map();
        if (named != null) {
            return named;
        }
        String start = settings.start();
        if (!start.isEmpty() && maps.find(start).isPresent()) {
            return start;
        }
        List<String> all = maps.own().stream().map(GameFile::path).toList();
        if (start.isEmpty() && !all.isEmpty()) {
            return all.stream()
                    .filter(path -> GamePaths.baseName(path).matches("(?i)start|main"))
                    .findFirst()
                    .orElse(all.get(0));
        }
        throw new ProblemException(
                "missing-file",
                settings.location("start"),
                start.isEmpty()
                        ? "there is no map to start on; save one in assets, or set start"
                        : "the start map " + Wording.quote(start) + " is not in the game's folder"
                                + GamePaths.didYouMean(start, all));
    }

    /** Puts the first map in play. */
    @Internal
    public void begin() {
        simulation.transitions.begin(startMap());
        sound.followMap();
        simulation.archiver.warmUp();
    }

    private void step(InputFrame frame) {
        boolean taken = ui.take(frame);
        boolean held = frame.paused() || ui.holdsWorld();
        input.receive(frame, taken || held);
        simulation.advance(held, frame.paused());
        sound.followMap();
        saves.endTick();
    }

    private void provideServices() {
        services.provide(World.class, world)
                .provide(EntityRegistry.class, registry)
                .provide(Services.class, services)
                .provide(Input.class, input)
                .provide(Sound.class, sound)
                .provide(Ui.class, ui)
                .provide(OpenScreens.class, ui.screens())
                .provide(Saves.class, saves)
                .provide(Settings.class, settings)
                .provide(GameFiles.class, files)
                .provide(DataFiles.class, new DataFiles(files))
                .provide(Problems.class, problems);
        scripts.restrict(saves, id -> new ModSaves(saves, world, id));
        setup.provideServices(services);
        JavaTypes.provideServices(classes, services, problems);
    }

    private void registerTypes() {
        JavaTypes.register(classes, registry, simulation.release, problems);
        setup.registerTypes(registry);
        mods.loadTypes();
    }
}
