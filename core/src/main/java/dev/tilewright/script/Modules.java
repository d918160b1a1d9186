package dev.tilewright.script;

import dev.tilewright.files.GameFile;
import dev.tilewright.lua.Args;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.problem.Wording;
import dev.tilewright.script.bind.Bridge;
import dev.tilewright.script.source.Source;
import java.util.ArrayList;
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

    private static final Set<String> LIBRARIES =
            Set.of("string", "table", "math", "os", "coroutine", "bit32", "utf8", "debug");

    private final Owner owner;
    private final Bridge bridge;
    private final TableClasses classes;
    private final Map<String, LuaValue> byName = new HashMap<>();
    private final Map<String, Loaded> byPath = new LinkedHashMap<>();
    private final List<String> loading = new ArrayList<>();

    private record Loaded(String name, LuaValue value) {}

    Modules(Owner owner, Bridge bridge, TableClasses classes) {
        this.owner = owner;
        this.bridge = bridge;
        this.classes = classes;
    }

    LuaValue require(Args args) {
        String name = args.checkText(1);
        LuaValue known = byName.get(name);
        if (known == null) {
            known = find(name);
            byName.put(name, known);
        }
        return known;
    }

    void forEachValue(Consumer<LuaValue> visitor) {
        byPath.values().forEach(module -> visitor.accept(module.value));
    }

    private LuaValue find(String name) {
        if (!name.matches("[\\p{L}\\p{N}_ -]+(\\.[\\p{L}\\p{N}_ -]+)*+")) {
            throw new LuaException("require takes a dotted name such as \"ai.steering\", which loads " + FOLDER
                    + "/ai/steering.lua; " + Wording.quote(name) + " is not one");
        }
        LuaValue module = own(name);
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
        if (module == null && LIBRARIES.contains(name)) {
            return owner.environment().globals().rawget(name);
        }
        if (module == null) {
            throw new LuaException("module '" + name + "' not found: there is no file " + pathOf(name) + ".lua"
                    + Wording.didYouMean(name, names()));
        }
        return module;
    }

    private @Nullable LuaValue own(String name) {
        GameFile file = owner.files()
                .find(pathOf(name) + ".lua")
                .or(() -> owner.files().find(pathOf(name) + "/init.lua"))
                .orElse(null);
        if (file == null) {
            return null;
        }
        Loaded module = byPath.get(file.path());
        if (module == null) {
            module = new Loaded(name, run(file, name));
            byPath.put(file.path(), module);
            if (module.value instanceof Table table) {
                classes.addModule((owner.id().isEmpty() ? "" : owner.id() + ":") + nameOf(file), table);
            }
        }
        return module.value;
    }

    private LuaValue run(GameFile file, String name) {
        String own = nameOf(file);
        if (loading.contains(own)) {
            throw new LuaException("modules require each other in a circle: "
                    + String.join(", ", loading.subList(loading.indexOf(own), loading.size())) + ", " + own);
        }
        loading.add(own);
        try {
            LuaValue result = bridge.lua().call(new Source(file).load(owner.environment()), Strings.of(name));
            return result.isnil() ? LuaValue.TRUE : result;
        } finally {
            loading.remove(own);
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
