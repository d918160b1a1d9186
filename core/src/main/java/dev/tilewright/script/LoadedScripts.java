package dev.tilewright.script;

import dev.tilewright.lua.Environment;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.vm.Chunk;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.script.state.Baseline;
import dev.tilewright.script.state.Origin;
import dev.tilewright.script.state.OriginNames;
import dev.tilewright.script.type.LuaType;
import dev.tilewright.world.EntityRegistry;
import dev.tilewright.world.World;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Tells the {@link Baseline} what the scripts of a game have loaded, and when more loads during play. */
public final class LoadedScripts implements Baseline.Sources {
    /** The root of an owner's globals, and those of the tables of {@code require}. */
    public static final String GLOBALS = OriginNames.OF_ENGINE + "globals";

    public static final String PACKAGE = OriginNames.OF_ENGINE + "package";

    private final Scripts scripts;

    /** The roots and the names of the modules that have loaded in the {@code require} that is under way in play. */
    private final Map<String, LuaValue> roots = new LinkedHashMap<>();

    private final List<String> modules = new ArrayList<>();
    private int depth;

    /** While a save has modules loaded again, whether they had looked at the game. */
    private @Nullable Boolean sawPlay;

    LoadedScripts(Scripts scripts) {
        this.scripts = scripts;
    }

    @Override
    public Map<String, LuaValue> roots() {
        Map<String, LuaValue> all = new LinkedHashMap<>();
        for (Owner owner : scripts.owners()) {
            BiConsumer<String, LuaValue> add = (name, value) -> {
                String free = owner.prefix() + name;
                while (all.putIfAbsent(free, value) != null) {
                    free += "'";
                }
            };
            add.accept(GLOBALS, owner.environment().globals());
            add.accept(OriginNames.OF_ENGINE + "strings", owner.environment().stringMetatable());
            owner.types().forEach(type -> add.accept(rootOf(type), type.methods()));
            owner.modules().forEachRoot(add);
            owner.forEachKept(add);
        }
        return all;
    }

    @Override
    public String ownerOf(Environment environment) {
        Owner owner = find(environment);
        return owner == null ? "" : owner.id();
    }

    @Override
    public @Nullable String nameOf(Chunk chunk) {
        Owner owner = find(chunk.environment);
        if (owner == null || chunk.main == null) {
            return null;
        }
        String source = Strings.text(chunk.main.prototype.source);
        for (LuaType type : owner.types()) {
            if (type.file().name().equals(source)) {
                return owner.prefix() + rootOf(type);
            }
        }
        String module = owner.modules().nameOfSource(source);
        return module == null ? null : owner.prefix() + module;
    }

    /** Loads, with nothing printed, the modules that had loaded in one {@code require} before a save. */
    public void loadAgain(List<String> names, boolean hadSeenPlay) {
        sawPlay = hadSeenPlay;
        boolean muted = scripts.setMuted(true);
        try {
            // The last is the one that was asked for, and it has required the others.
            for (int i = names.size() - 1; i >= 0; i--) {
                load(names.get(i));
            }
        } finally {
            scripts.setMuted(muted);
            sawPlay = null;
        }
    }

    /** A name of a save's as the game has it now, which differs if its type has been renamed. Its module is loaded. */
    public String current(String name) {
        String id = Baseline.ownerOf(name);
        int start = id.isEmpty() ? 0 : id.length() + 1;
        int end = name.indexOf('/') < 0 ? name.length() : name.indexOf('/');
        String root = name.substring(start, end);
        if (root.startsWith(OriginNames.OF_ENGINE)) {
            scripts.owners().stream().filter(owner -> owner.id().equals(id)).forEach(Owner::globals);
        } else if (!root.startsWith("@")) {
            if (scripts.baseline().names().chunk(name.substring(0, end)) == null) {
                load(name.substring(0, end));
            }
        } else if (scripts.baseline().names().find(name.substring(0, end)) == null
                && scripts.services()
                                .get(EntityRegistry.class)
                                .find(root.substring(1).replace('|', '/'))
                                .orElse(null)
                        instanceof LuaType type
                && type.ownerId().equals(id)) {
            return name.substring(0, start) + rootOf(type) + name.substring(end);
        }
        return name;
    }

    /** Runs a module's file. During play, what the outermost of such runs has made is added to the baseline. */
    void loading(Supplier<Map<String, LuaValue>> run, String name) {
        if (!scripts.baseline().isTaken()) {
            var unused = run.get();
            return;
        }
        Machine machine = scripts.state().shape.machine;
        // Drawing has a stamp of its own, by which it knows what it may change.
        int stamp = depth > 0 || machine.frozen != null ? machine.stamp : ++machine.stamp;
        long luck = scripts.services().get(World.class).random().state();
        depth++;
        try {
            roots.putAll(run.get());
            modules.add(name);
        } finally {
            if (--depth == 0 && !modules.isEmpty()) {
                boolean saw = sawPlay != null
                        ? sawPlay
                        : machine.frozen == null
                                && (luck
                                                != scripts.services()
                                                        .get(World.class)
                                                        .random()
                                                        .state()
                                        || looksAtPlay());
                scripts.baseline().extend(roots, List.copyOf(modules), stamp, saw);
                roots.clear();
                modules.clear();
            }
        }
    }

    /** Whether the top level of a module that has just loaded names a service, or a field that play has changed. */
    private boolean looksAtPlay() {
        Set<LuaValue> words = new HashSet<>();
        for (LuaValue root : roots.values()) {
            if (root instanceof Closure main && main.code.chunk.main == main.code) {
                for (LuaValue word : main.prototype().k) {
                    if (word instanceof LuaString
                            && (word.tojstring().equals("os")
                                    || (main.code.environment.globals().rawget(word) instanceof Table global
                                            && global.host != null))) {
                        return true;
                    }
                    words.add(word);
                }
            }
        }
        Baseline baseline = scripts.baseline();
        return baseline.all().stream()
                .filter(origin -> origin.value instanceof Table && !origin.isUntouched() && !isOfRequire(origin))
                .anyMatch(origin -> words.stream()
                        .anyMatch(word -> word instanceof LuaString
                                && !origin.value.rawget(word).isfunction()
                                && !origin.value
                                        .rawget(word)
                                        .raweq(origin.asLoaded().rawget(word))));
    }

    /** Whether it is an owner's {@code package.loaded}. */
    public boolean isOfRequire(Origin origin) {
        return scripts.owners().stream()
                .anyMatch(owner -> owner.modules().packages().loaded() == origin.value);
    }

    /** A slash parts the steps of a name, so the one in a system's type is written otherwise. */
    private static String rootOf(LuaType type) {
        return "@" + type.name().replace('/', '|');
    }

    private void load(String module) {
        scripts.owners().stream()
                .filter(owner -> owner.id().equals(Baseline.ownerOf(module)))
                .forEach(owner -> owner.modules().loadSourceOf(module));
    }

    private @Nullable Owner find(Environment environment) {
        return scripts.owners().stream()
                .filter(owner -> owner.environment() == environment)
                .findFirst()
                .orElse(null);
    }
}
