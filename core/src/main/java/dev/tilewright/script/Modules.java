package dev.tilewright.script;

import static java.util.Objects.requireNonNull;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GamePaths;
import dev.tilewright.lua.JavaFunction;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.ModuleLoader;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.base.PackageLibrary;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import dev.tilewright.script.bind.Tables;
import dev.tilewright.script.source.ScriptSource;
import dev.tilewright.script.state.OriginNames;
import dev.tilewright.world.internal.state.InSnapshots;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** One owner's {@code require}. A module runs once, with the globals of the owner whose file it is. */
final class Modules implements ModuleLoader {
    static final String FOLDER = "scripts/lib";

    /** Begins the name of a module whose path cannot be told from a dotted name. */
    private static final String BY_PATH = "=";

    private static final Pattern USES_PACKAGE =
            Pattern.compile("\\bpackage\\.(config|loaded|path|preload|searchers)\\b");

    private final Owner owner;
    private final Scripts scripts;
    private final PackageLibrary packages;
    /** The modules that {@code package.loaded} has been given. */
    @InSnapshots
    private final Map<String, LoadedModule> byName = new HashMap<>();

    @InSnapshots
    private final Map<String, LoadedModule> byPath = new LinkedHashMap<>();

    private static final class LoadedModule {
        final Reloader.Script script;
        final String name;
        final GameFile file;
        LuaValue value = LuaValue.NIL;

        /** The function that is its whole file. */
        LuaValue main = LuaValue.NIL;

        LoadedModule(Reloader.Script script, String name, GameFile file) {
            this.script = script;
            this.name = name;
            this.file = file;
        }

        Map<String, LuaValue> roots(String prefix) {
            Map<String, LuaValue> roots = new LinkedHashMap<>();
            roots.put(prefix + nameOf(file), value);
            roots.put(prefix + OriginNames.OF_ENGINE + "file " + nameOf(file), main);
            return roots;
        }
    }

    Modules(Owner owner, Scripts scripts) {
        this.owner = owner;
        this.scripts = scripts;
        packages = owner.environment().addRequire(this);
    }

    PackageLibrary packages() {
        return packages;
    }

    @Override
    public String defaultPath() {
        return FOLDER + "/?.lua;" + FOLDER + "/?/init.lua";
    }

    @Override
    public boolean hasFile(String path) {
        return owner.files().find(path).isPresent();
    }

    @Override
    public boolean hasModule(String name) {
        return find(name) != null;
    }

    @Override
    public @Nullable LuaValue load(String name) {
        LoadedModule module = byName.get(name);
        if (module != null
                && module.script.owner() == owner
                && packages.loaded().rawget(name).isnil()) {
            // A script has taken it out of package.loaded, which asks for a fresh one.
            byName.remove(name);
            byPath.remove(module.script.path());
            module = null;
        }
        if (module == null) {
            ModuleFile found = find(name);
            if (found == null) {
                return null;
            }
            module = found.modules.loadOnce(found.file, found.name);
        }
        if (!scripts.lua().isFrozen()) {
            byName.put(name, module);
        }
        scripts.reloader().required(module.script);
        return module.value;
    }

    @Override
    public void reused(String name) {
        LoadedModule module = byName.get(name);
        if (module != null) {
            scripts.reloader().required(module.script);
        }
    }

    @Override
    public String hint(String name) {
        return Wording.didYouMean(name.replace('/', '.'), names());
    }

    /** The files of the modules that have loaded, wherever {@code package.path} has led. */
    List<GameFile> loadedFiles() {
        return byPath.keySet().stream()
                .flatMap(path -> owner.files().find(path).stream())
                .toList();
    }

    /** Runs a module that has loaded before. If it was and is a table, the old one takes the new contents. */
    void reload(GameFile file) {
        LoadedModule module = requireNonNull(byPath.get(file.path()));
        LuaValue fresh = run(file, module);
        if (module.value instanceof Table old && fresh instanceof Table table) {
            ModulePatcher.into(old, table).forEach(scripts.tableClasses()::replace);
            scripts.constants().note(owner.prefix() + nameOf(file), old);
        } else {
            module.value = fresh;
        }
        scripts.owners().forEach(each -> each.modules().publish(module));
    }

    private void publish(LoadedModule module) {
        byName.forEach((name, known) -> {
            if (known == module) {
                packages.loaded().rawset(name, module.value);
            }
        });
    }

    /** Loads the module, if there is one, that a class or a constant is named after. */
    void loadSourceOf(String table) {
        String module = table.split("/", 2)[0];
        if (!module.startsWith(owner.prefix())) {
            return;
        }
        String name = module.substring(owner.prefix().length());
        GameFile file = name.startsWith(BY_PATH)
                ? owner.files().find(name.substring(1).replace('|', '/')).orElse(null)
                : null;
        if (file != null || names().contains(name)) {
            try {
                JavaFunction require = args -> file == null
                        ? packages.require(Strings.of(name))
                        : loadOnce(file, GamePaths.baseName(file.path())).value;
                owner.bridge().runner().call(scripts.lua().function("require", require), LuaValue.NONE);
            } catch (ProblemException e) {
                scripts.problems().report(e.problem());
            }
        }
    }

    /** Forgets a module whose file is gone, so that the next {@code require} of it fails. */
    void forget(Reloader.Script script) {
        for (String name : List.copyOf(byName.keySet())) {
            if (requireNonNull(byName.get(name)).script.equals(script)) {
                byName.remove(name);
                packages.loaded().rawset(name, LuaValue.NIL);
            }
        }
        byPath.values().removeIf(module -> module.script.equals(script));
    }

    List<String> available() {
        List<String> all = new ArrayList<>(Tables.names(packages.loaded()));
        all.addAll(Tables.names(packages.preload()));
        all.addAll(names());
        for (Owner used : owner.dependencies()) {
            used.modules().names().forEach(name -> all.addAll(List.of(name, used.id() + "." + name)));
        }
        List.copyOf(all).forEach(name -> all.add(name.replaceFirst("\\.init$", "")));
        return all;
    }

    void forEachValue(Consumer<LuaValue> visitor) {
        byPath.values().forEach(module -> visitor.accept(module.value));
        visitor.accept(packages.table());
        visitor.accept(packages.loaded());
        visitor.accept(packages.preload());
    }

    /** Gives its modules and the tables of {@code require}, each with its name in a save. */
    void forEachRoot(BiConsumer<String, LuaValue> visitor) {
        byPath.values().forEach(module -> module.roots("").forEach(visitor));
        visitor.accept(LoadedScripts.PACKAGE, packages.table());
        visitor.accept(LoadedScripts.PACKAGE + ".loaded", packages.loaded());
        visitor.accept(LoadedScripts.PACKAGE + ".preload", packages.preload());
    }

    /** The name of the module whose file errors call so, if it has loaded. */
    @Nullable
    String nameOfSource(String source) {
        return byPath.values().stream()
                .filter(module -> module.file.name().equals(source))
                .map(module -> nameOf(module.file))
                .findFirst()
                .orElse(null);
    }

    /** A module's file, with the name that its owner knows it by. */
    private record ModuleFile(Modules modules, GameFile file, String name) {}

    private @Nullable ModuleFile find(String name) {
        ModuleFile found = own(name);
        for (Owner used : owner.dependencies()) {
            String within = name.equals(used.id())
                    ? "init"
                    : name.replace('/', '.').startsWith(used.id() + ".")
                            ? name.substring(used.id().length() + 1)
                            : null;
            found = found == null && within != null ? used.modules().own(within) : found;
        }
        for (Owner used : owner.dependencies()) {
            found = found == null ? used.modules().own(name) : found;
        }
        return found;
    }

    private @Nullable ModuleFile own(String name) {
        for (String path : packages.pathsOf(name)) {
            GameFile file = owner.files().find(path).orElse(null);
            if (file != null) {
                return new ModuleFile(this, file, name);
            }
        }
        return null;
    }

    private LoadedModule loadOnce(GameFile file, String name) {
        LoadedModule module = byPath.get(file.path());
        if (module == null) {
            if (scripts.hasWorld()) {
                // An owner with no types of its own has not been given the API yet.
                owner.loader();
            }
            LoadedModule fresh = new LoadedModule(new Reloader.Script(owner, file.path()), name, file);
            scripts.loaded()
                    .loading(
                            () -> {
                                fresh.value = run(file, fresh);
                                byPath.put(file.path(), fresh);
                                return fresh.roots(owner.prefix());
                            },
                            owner.prefix() + nameOf(file));
            module = fresh;
            if (module.value instanceof Table table) {
                scripts.tableClasses().addModule(owner.prefix() + nameOf(file), table);
                scripts.constants().note(owner.prefix() + nameOf(file), table);
            }
        }
        return module;
    }

    private LuaValue run(GameFile file, LoadedModule module) {
        Deque<Reloader.Script> running = scripts.reloader().running();
        Reloader.Script script = new Reloader.Script(owner, file.path());
        if (running.contains(script)) {
            throw new LuaException("modules require each other in a circle: " + file.path() + " is still loading, and "
                    + running.getFirst().path() + " requires it; call require inside the function that needs it");
        }
        running.push(script);
        LuaString key = Strings.of(module.name);
        LuaValue before = packages.loaded().rawget(key);
        try {
            ScriptSource source = new ScriptSource(file);
            offerPackage(source);
            LuaValue main = source.load(owner.environment());
            LuaValue value = packages.valueOf(key, scripts.lua().call(main, key));
            module.main = main;
            return value;
        } catch (LuaException e) {
            if (!scripts.lua().isFrozen()) {
                // What it has put there early is only half made.
                packages.loaded().rawset(key, before);
            }
            throw e;
        } finally {
            running.pop();
        }
    }

    /** A game of 0.1 may have a global {@code package} of its own, so it gets Lua's only once a module plainly asks for that. */
    private void offerPackage(ScriptSource source) {
        Table globals = owner.environment().globals();
        if (globals.rawget("package").isnil()
                && !scripts.lua().isFrozen()
                && source.text().contains("package.")
                && USES_PACKAGE.matcher(source.text()).find()) {
            globals.rawset("package", packages.table());
        }
    }

    private List<String> names() {
        return owner.scriptsIn(FOLDER).stream().map(Modules::nameOf).toList();
    }

    private static String nameOf(GameFile file) {
        String path = file.path();
        String dotted =
                path.startsWith(FOLDER + "/") && GamePaths.extension(path).equals("lua")
                        ? path.substring(FOLDER.length() + 1, path.length() - ".lua".length())
                        : null;
        return dotted == null || dotted.contains(".") ? BY_PATH + path.replace('/', '|') : dotted.replace('/', '.');
    }
}
