package dev.tilewright.game;

import dev.tilewright.Internal;
import dev.tilewright.files.GameFiles;
import dev.tilewright.files.UserData;
import dev.tilewright.game.internal.compile.CompiledClass;
import dev.tilewright.game.internal.compile.GameClasses;
import dev.tilewright.game.internal.mods.ModSources;
import dev.tilewright.game.internal.save.disk.SaveFile;
import dev.tilewright.game.internal.save.disk.SlotFolder;
import dev.tilewright.game.internal.save.disk.Slots;
import dev.tilewright.game.internal.save.read.SaveLoader;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.script.Scripts;
import dev.tilewright.world.EntityRegistry;
import dev.tilewright.world.Services;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** How a game is to be started. Each {@link #start} gives a fresh game, so one setup serves every "new game". */
public final class GameSetup {
    private final Path folder;
    private final boolean hasScripts;
    private final List<Consumer<Services>> services = new ArrayList<>();
    private final List<Consumer<EntityRegistry>> types = new ArrayList<>();
    private final List<Path> namedMods = new ArrayList<>();
    private BiPredicate<String, String> modChoice = (title, id) -> true;
    private @Nullable Path modsFolder;
    private @Nullable GameFiles files;
    private @Nullable String map;
    private @Nullable Problems problems;
    private @Nullable Path savesFolder;
    private Function<Slots, Slots> slots = Function.identity();
    private @Nullable String packedName;
    private @Nullable List<CompiledClass> packedClasses;
    private boolean greetsNewMods = true;
    private long seed;
    private Consumer<Scripts> onScripts = scripts -> {};
    private Consumer<String> output = System.out::println;
    private ClassLoader classLoader =
            Objects.requireNonNullElse(Thread.currentThread().getContextClassLoader(), Game.class.getClassLoader());

    /** Without scripts, the folder is only where paths are from. */
    @Internal
    public GameSetup(Path folder, boolean hasScripts) {
        this.folder = folder.toAbsolutePath().normalize();
        this.hasScripts = hasScripts;
        modsFolder = hasScripts ? this.folder.resolve("mods") : null;
    }

    /** Begins on this map in place of the game's own start. It may lie anywhere, and refer to files anywhere. */
    public GameSetup map(Path map) {
        Path full = folder.resolve(map).normalize();
        this.map = (full.startsWith(folder) ? folder.relativize(full) : full)
                .toString()
                .replace(File.separatorChar, '/');
        return this;
    }

    /** Loads the mod in this folder or zip too, in place of any installed one of its id. */
    public GameSetup mod(Path mod) {
        namedMods.add(folder.resolve(mod).normalize());
        return this;
    }

    /** Looks for installed mods there, in place of the game's own {@code mods}; with null, nowhere. */
    public GameSetup modsFolder(@Nullable Path modsFolder) {
        this.modsFolder = modsFolder == null ? null : folder.resolve(modsFolder);
        return this;
    }

    /** Loads only the installed mods that pass a test of the game's title and the mod's id; otherwise all are loaded. */
    @Internal
    public GameSetup chooseMods(BiPredicate<String, String> modChoice) {
        this.modChoice = modChoice;
        return this;
    }

    /** Reads the game from these files, such as an archive's, in place of its folder. */
    @Internal
    public GameSetup files(GameFiles files) {
        this.files = files;
        return this;
    }

    /** Plays a packaged game, whose folder holds only its mods. The name is its title if it sets none. */
    @Internal
    public GameSetup packed(String name, GameFiles files, List<CompiledClass> classes) {
        packedName = name;
        packedClasses = classes;
        return files(files);
    }

    /** Seeds the game's random numbers; the seed is 0 otherwise. */
    public GameSetup seed(long seed) {
        this.seed = seed;
        return this;
    }

    /** Keeps the slots of {@link Saves} there, in place of the platform's folder for user data. */
    public GameSetup savesFolder(Path savesFolder) {
        this.savesFolder = folder.resolve(savesFolder);
        return this;
    }

    /** Hands over the scripts of each of its games before any has run, as a debugger needs. */
    @Internal
    public GameSetup onScripts(Consumer<Scripts> listener) {
        onScripts = onScripts.andThen(listener);
        return this;
    }

    /** Puts something between its games and their slots, as a recording does. */
    @Internal
    public GameSetup wrapSlots(UnaryOperator<Slots> wrapper) {
        slots = slots.andThen(wrapper);
        return this;
    }

    /** Says whether a mod that is added to a save gets its {@code onMap}, which it did not in the replays of 0.1. */
    @Internal
    public void greetNewMods(boolean greets) {
        greetsNewMods = greets;
    }

    /** Whether a mod that is added to a save gets its {@code onMap}. */
    @Internal
    public boolean greetsNewMods() {
        return greetsNewMods;
    }

    /** Hands an object of the program's to each constructor that asks for its type. */
    public <T> GameSetup service(Class<T> type, T service) {
        services.add(all -> all.provide(type, service));
        return this;
    }

    /** Registers types by hand. This runs after annotated classes are found and before scripts are loaded. */
    public GameSetup types(Consumer<EntityRegistry> registration) {
        types.add(registration);
        return this;
    }

    /** Takes the lines that scripts print, which otherwise go to standard output. */
    public GameSetup output(Consumer<String> output) {
        this.output = output;
        return this;
    }

    /** Collects problems there, where they can be seen even if the game does not start. */
    public GameSetup problems(Problems problems) {
        this.problems = problems;
        return this;
    }

    /** Looks for annotated classes in this loader, in place of the calling thread's. */
    public GameSetup classLoader(ClassLoader classLoader) {
        this.classLoader = classLoader;
        return this;
    }

    /**
     * A new game on its first map, with every {@code init} run. Mistakes that it can live with are in its problems.
     *
     * @throws ProblemException if the first map cannot be read
     */
    public Game start() {
        Game game = prepare();
        game.begin();
        return game;
    }

    /**
     * The game that {@link Game#save} wrote to a file, with every {@code restore} run.
     *
     * @throws ProblemException if the save is missing, damaged or from a newer engine, or if its map cannot be read
     */
    public Game load(Path save) {
        SaveFile file = new SaveFile(save);
        try {
            return SaveLoader.load(this::prepare, file.read(), file.name());
        } catch (ProblemException e) {
            throw file.offeringPrevious(e);
        }
    }

    /** A new game with its types loaded and no map in play, for tools and for loading a save into. */
    @Internal
    public Game prepare() {
        return prepare(seed);
    }

    /** As {@link #prepare()}, with the seed that a saved game began with. */
    @Internal
    public Game prepare(long firstSeed) {
        return new Game(this, firstSeed);
    }

    /** The game's folder. */
    public Path folder() {
        return folder;
    }

    /** The seed of the game's random numbers. */
    public long seed() {
        return seed;
    }

    /** False for a map that belongs to no game. */
    @Internal
    public boolean hasScripts() {
        return hasScripts;
    }

    /** The path of the map that was named, if one was. */
    @Internal
    public @Nullable String map() {
        return map;
    }

    GameFiles files() {
        return files != null ? files : hasScripts ? GameFiles.in(folder) : GameFiles.around(folder);
    }

    ModSources modSources(String title) {
        return new ModSources(modsFolder, List.copyOf(namedMods), id -> modChoice.test(title, id));
    }

    Saves savesOf(Game game, String title) {
        SlotFolder own = new SlotFolder(
                savesFolder != null ? savesFolder : UserData.folder(title).resolve("saves"));
        return new Saves(game, own, slots.apply(own));
    }

    Consumer<Scripts> onScripts() {
        return onScripts;
    }

    Consumer<String> output() {
        return output;
    }

    GameClasses classes(Problems problems) {
        return packedClasses != null
                ? new GameClasses(packedClasses, classLoader, problems)
                : new GameClasses(hasScripts ? folder : null, classLoader, problems);
    }

    String name() {
        if (packedName != null) {
            return packedName;
        }
        Path named = hasScripts || map == null ? folder : Path.of(map);
        return Objects.toString(named.getFileName(), "Tilewright");
    }

    Problems problemsOfNextGame() {
        return problems != null ? problems : new Problems();
    }

    void provideServices(Services all) {
        services.forEach(service -> service.accept(all));
    }

    void registerTypes(EntityRegistry registry) {
        types.forEach(registration -> registration.accept(registry));
    }
}
