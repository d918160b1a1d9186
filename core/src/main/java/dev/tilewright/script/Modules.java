package dev.tilewright.script;

import static java.util.Objects.requireNonNull;

import dev.tilewright.files.GameFile;
import dev.tilewright.lua.Args;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import dev.tilewright.script.source.ScriptSource;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** One owner's {@code require}. A module runs once, with the globals of the owner whose file it is. */
final class Modules {
    static final String FOLDER = "scripts/lib";

    private static final int STEPS = 40;

    /** Looking on the disk is slow, and is counted so that a loop of it ends in good time. */
    private static final int STEPS_OF_A_SEARCH = 100_000;

    private static final Set<String> LIBRARIES =
            Set.of("string", "table", "math", "os", "coroutine", "bit32", "utf8", "debug");

    private final Owner owner;
    private final Scripts scripts;
    private final Map<String, LoadedModule> byName = new HashMap<>();
    private final Map<String, LoadedModule> byPath = new LinkedHashMap<>();

    private static final class LoadedModule {
        final Reloader.Script script;
        final String name;
        LuaValue value;

        LoadedModule(Reloader.Script script, String name, LuaValue value) {
            this.script = script;
            this.name = name;
            this.value = value;
        }
    }

    Modules(Owner owner, Scripts scripts) {
        this.owner = owner;
        this.scripts = scripts;
    }

    LuaValue require(Args args) {
        String name = args.checkText(1);
        args.lua().charge(STEPS);
        LoadedModule module = byName.get(name);
        if (module == null) {
            module = find(name);
        }
        if (module == null && LIBRARIES.contains(name)) {
            return owner.environment().globals().rawget(name);
        }
        if (module == null) {
            throw new LuaException("module '" + name + "' not found: there is no file " + pathOf(name) + ".lua"
                    + Wording.didYouMean(name, names()));
        }
        byName.put(name, module);
        scripts.reloader().required(module.script);
        return module.value;
    }

    /** Runs a module that has loaded before. If it was and is a table, the old one takes the new contents. */
    void reload(GameFile file) {
        LoadedModule module = requireNonNull(byPath.get(file.path()));
        LuaValue fresh = run(file, module.name);
        if (module.value instanceof Table old && fresh instanceof Table table) {
            ModulePatcher.into(old, table).forEach(scripts.tableClasses()::replace);
            scripts.constants().note(owner.prefix() + nameOf(file), old);
        } else {
            module.value = fresh;
        }
    }

    /** Loads the module, if there is one, that a class or a constant is named after. */
    void loadSourceOf(String table) {
        String module = table.split("/", 2)[0];
        if (module.startsWith(owner.prefix())
                && names().contains(module.substring(owner.prefix().length()))) {
            try {
                LuaValue require = scripts.lua().function("require", this::require);
                owner.bridge()
                        .runner()
                        .call(
                                require,
                                Strings.of(module.substring(owner.prefix().length())));
            } catch (ProblemException e) {
                scripts.problems().report(e.problem());
            }
        }
    }

    /** Forgets a module whose file is gone, so that the next {@code require} of it fails. */
    void forget(Reloader.Script script) {
        byName.values().removeIf(module -> module.script.equals(script));
        byPath.values().removeIf(module -> module.script.equals(script));
    }

    List<String> available() {
        List<String> all = new ArrayList<>(LIBRARIES);
        all.addAll(names());
        for (Owner used : owner.dependencies()) {
            used.modules().names().forEach(name -> all.addAll(List.of(name, used.id() + "." + name)));
        }
        List.copyOf(all).forEach(name -> all.add(name.replaceFirst("\\.init$", "")));
        return all;
    }

    void forEachValue(Consumer<LuaValue> visitor) {
        byPath.values().forEach(module -> visitor.accept(module.value));
    }

    private @Nullable LoadedModule find(String name) {
        if (!name.matches("[\\p{L}\\p{N}_ -]+(\\.[\\p{L}\\p{N}_ -]+)*+")) {
            throw new LuaException("require takes a dotted name such as \"ai.steering\", which loads " + FOLDER
                    + "/ai/steering.lua; " + Wording.quote(name) + " is not one");
        }
        scripts.lua().charge(STEPS_OF_A_SEARCH);
        LoadedModule module = own(name);
        for (Owner used : owner.dependencies()) {
            String within = name.equals(used.id())
                    ? "init"
                    : name.startsWith(used.id() + ".")
                            ? name.substring(used.id().length() + 1)
                            : null;
            module = module == null && within != null ? used.modules().own(within) : module;
        }
        for (Owner used : owner.dependencies()) {
            module = module == null ? used.modules().own(name) : module;
        }
        return module;
    }

    private @Nullable LoadedModule own(String name) {
        GameFile file = owner.files()
                .find(pathOf(name) + ".lua")
                .or(() -> owner.files().find(pathOf(name) + "/init.lua"))
                .orElse(null);
        if (file == null) {
            return null;
        }
        LoadedModule module = byPath.get(file.path());
        if (module == null) {
            if (scripts.hasWorld()) {
                // An owner with no types of its own has not been given the API yet.
                owner.loader();
            }
            module = new LoadedModule(new Reloader.Script(owner, file.path()), name, run(file, name));
            byPath.put(file.path(), module);
            if (module.value instanceof Table table) {
                scripts.tableClasses().addModule(owner.prefix() + nameOf(file), table);
                scripts.constants().note(owner.prefix() + nameOf(file), table);
            }
        }
        return module;
    }

    private LuaValue run(GameFile file, String name) {
        Deque<Reloader.Script> running = scripts.reloader().running();
        Reloader.Script script = new Reloader.Script(owner, file.path());
        if (running.contains(script)) {
            throw new LuaException("modules require each other in a circle: " + file.path() + " is still loading, and "
                    + running.getFirst().path() + " requires it; call require inside the function that needs it");
        }
        running.push(script);
        try {
            LuaValue result = scripts.lua().call(new ScriptSource(file).load(owner.environment()), Strings.of(name));
            return result.isnil() ? LuaValue.TRUE : result;
        } finally {
            running.pop();
        }
    }

    private List<String> names() {
        return owner.scriptsIn(FOLDER).stream().map(Modules::nameOf).toList();
    }

    private static String pathOf(String name) {
        return FOLDER + "/" + name.replace('.', '/');
    }

    private static String nameOf(GameFile file) {
        String path = file.path();
        return path.substring(FOLDER.length() + 1, path.length() - ".lua".length())
                .replace('/', '.');
    }
}
