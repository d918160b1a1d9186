package dev.tilewright.script;

import static java.util.Objects.requireNonNull;

import dev.tilewright.Difference;
import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.files.GamePaths;
import dev.tilewright.lua.Args;
import dev.tilewright.lua.Environment;
import dev.tilewright.lua.JavaFunction;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.script.bind.Bridge;
import dev.tilewright.script.bind.LuaErrors;
import dev.tilewright.script.bind.LuaTask;
import dev.tilewright.script.bind.TableMap;
import dev.tilewright.script.source.DataFile;
import dev.tilewright.script.source.ParallelParser;
import dev.tilewright.script.source.ScriptSource;
import dev.tilewright.script.state.OriginNames;
import dev.tilewright.script.type.LuaType;
import dev.tilewright.script.type.TypeLoader;
import dev.tilewright.world.EntityRegistry;
import dev.tilewright.world.internal.sim.LimitException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** The game or one mod: its scripts, with globals, libraries and modules that no other owner shares. */
public final class Owner {
    private static final int MOST_CLASSES = 1000;

    private final String id;
    private final GameFiles files;
    private final Scripts scripts;
    private final Bridge bridge;
    private final Environment environment;
    private final Modules modules;
    private final Table dataModule;
    private final List<Owner> dependencies = new ArrayList<>();
    private final List<LuaValue> kept = new ArrayList<>();
    private final Map<String, LuaValue> classes = new LinkedHashMap<>();
    private @Nullable TypeLoader loader;

    Owner(String id, GameFiles files, Scripts scripts, Consumer<String> output) {
        this.id = id;
        this.files = files;
        this.scripts = scripts;
        bridge = scripts.bridge();
        environment = bridge.lua().newEnvironment(line -> {
            if (scripts.budgets().mayPrint(line.m_length)) {
                output.accept(Strings.text(line));
            }
        });
        modules = new Modules(this, scripts);
        dataModule = DataModule.offer(this, scripts);
    }

    /** The mod's id, or the empty text for the game. */
    public String id() {
        return id;
    }

    public GameFiles files() {
        return files;
    }

    public Environment environment() {
        return environment;
    }

    /** Lets it require another's modules, as {@code ID.name} or by the name alone. */
    public void dependOn(Owner other) {
        dependencies.add(other);
    }

    /** Whether it may require the modules of the mod with this id, or with the empty text those of the game. */
    public boolean dependsOn(String other) {
        return dependencies.stream().anyMatch(used -> used.id.equals(other));
    }

    /** Adds a global function. */
    public void define(String name, JavaFunction function) {
        environment.globals().rawset(name, bridge.lua().function(name, function));
    }

    /** Adds a module that {@code require} makes, by calling the function, when it is first asked for. */
    public void preload(String name, JavaFunction loader) {
        modules.packages().preload().rawset(name, bridge.lua().function(name, loader));
    }

    /** Runs a file that returns a table of settings. After a mistake, which is reported, there are none. */
    public DataFile read(String path) {
        try {
            return readOrThrow(path);
        } catch (ProblemException e) {
            scripts.problems().report(e.problem());
            return DataFile.empty(path);
        }
    }

    /** As {@link #read}, but a mistake is thrown as {@link ProblemException}. */
    public DataFile readOrThrow(String path) {
        GameFile file = files.find(path).orElse(null);
        if (file == null) {
            return DataFile.empty(path);
        }
        ScriptSource source = new ScriptSource(file);
        LuaValue result = run(source);
        if (result instanceof Table table) {
            return new DataFile(new TableMap(bridge, table), source::locate);
        }
        if (!result.isnil() || source.hasSettings()) {
            throw new ProblemException(
                    "bad-setting", file.at(1), "the file must return a table, as in return { version = \"1.0\" }");
        }
        return DataFile.empty(file.name());
    }

    /** Notes a function of its own that the engine will call, which then finds the whole API among its globals. */
    public void keep(LuaValue function) {
        loader();
        kept.add(function);
    }

    /** Registers the types of its {@code scripts/entities}, after those of the owners that have loaded theirs. */
    public void loadTypes() {
        List<GameFile> found = typeFiles();
        if (!found.isEmpty()) {
            // The files are parsed while the API is bound.
            ParallelParser sources = new ParallelParser(found);
            loader().loadAll(found, sources);
            nameTablesOf(types());
            scripts.constants().note(prefix() + "@", environment.globals());
        }
    }

    /** Its types, also those that a later one has overridden. */
    public Collection<LuaType> types() {
        return loader == null ? List.of() : loader.types();
    }

    /** Its globals, with the whole API among them. */
    public Table globals() {
        loader();
        return environment.globals();
    }

    /** Runs a script for its first result. An error is thrown as {@link ProblemException}. */
    public LuaValue run(ScriptSource source) {
        try {
            return bridge.runner().call(source.load(environment), LuaValue.NONE);
        } catch (LuaException e) {
            throw new ProblemException(LuaErrors.problemOf(e, source.file().at(1)));
        }
    }

    /** The files that declare its types and its systems. */
    public List<GameFile> typeFiles() {
        List<GameFile> found = new ArrayList<>(scriptsIn(TypeLoader.FOLDER));
        if (scripts.release().has(Difference.LIVING_WORLD)) {
            found.addAll(scriptsIn(TypeLoader.SYSTEMS_FOLDER));
        }
        return found;
    }

    /** The Lua files in a folder and its subfolders, sorted by path. */
    public List<GameFile> scriptsIn(String folder) {
        return files.walk(folder).stream()
                .filter(file -> GamePaths.extension(file.path()).equalsIgnoreCase("lua"))
                .toList();
    }

    /** The names that its {@code require} knows, without running any module. */
    public List<String> moduleNames() {
        return modules.available();
    }

    /** Gives its globals, modules and types. */
    public void forEachValue(Consumer<LuaValue> visitor) {
        visitor.accept(environment.globals());
        kept.forEach(visitor);
        classes.values().forEach(visitor);
        modules.forEachValue(visitor);
        types().forEach(type -> visitor.accept(type.methods()));
    }

    /** Gives what it holds beside its globals, types and modules, each with a name. */
    void forEachKept(BiConsumer<String, LuaValue> visitor) {
        visitor.accept(OriginNames.OF_ENGINE + DataModule.NAME, dataModule);
        kept.forEach(function -> visitor.accept(OriginNames.OF_ENGINE + "kept", function));
        classes.forEach(
                (name, table) -> visitor.accept(OriginNames.OF_ENGINE + "class " + name.replace('/', '|'), table));
    }

    /** What the names of its classes and constants begin with. */
    String prefix() {
        return id.isEmpty() ? "" : id + ":";
    }

    /** Names the tables of types that have just loaded, for saves to refer to. */
    void nameTablesOf(Collection<LuaType> loaded) {
        loaded.forEach(type -> scripts.tableClasses().addUnlessNamed(prefix() + "@" + type.name(), type.methods()));
        loaded.forEach(type -> scripts.constants().note(prefix() + "@" + type.name(), type.methods()));
    }

    Bridge bridge() {
        return bridge;
    }

    @Nullable
    GameFile loadingType() {
        return loader == null ? null : loader.current();
    }

    List<Owner> dependencies() {
        return dependencies;
    }

    Modules modules() {
        return modules;
    }

    /** The API is put among its globals only now, so that a game without scripts does not pay for binding it. */
    TypeLoader loader() {
        if (loader == null) {
            scripts.baseline().amend(this::addApi);
        }
        return requireNonNull(loader);
    }

    private void addApi() {
        loader = new TypeLoader(
                id, environment, bridge, scripts.services().get(EntityRegistry.class), scripts.problems());
        if (scripts.release().has(Difference.LUA_LIBRARIES)) {
            environment.addCompatibilityLibraries();
        }
        if (scripts.release().has(Difference.COLLECTOR_STEP)) {
            environment.useIncrementalSteps();
        }
        define("entity", loader::declare);
        define("wait", args -> LuaTask.await(bridge, args));
        define("savable", this::savable);
        scripts.services().watch(this::expose);
    }

    /** A class stays for as long as the game does, and so counts as the owner's memory. */
    private LuaValue savable(Args args) {
        String name = args.checkText(1);
        if (classes.size() >= MOST_CLASSES && !classes.containsKey(name)) {
            throw new LimitException("savable has been given " + MOST_CLASSES + " names; name classes, not instances");
        }
        LuaValue metatable = scripts.tableClasses().declare(args);
        classes.put(name, metatable);
        return metatable;
    }

    private void expose(Class<?> type, Object service) {
        String name = Scripts.globalOf(type, service.getClass());
        if (!name.isEmpty()) {
            Object shown = id.isEmpty() ? service : scripts.forMod(id, service);
            scripts.baseline().amend(() -> environment
                    .globals()
                    .rawset(name, bridge.classOf(shown.getClass()).wrapAnew(shown)));
        }
    }
}
