package dev.tilewright.script.type;

import static java.util.Objects.requireNonNull;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GamePaths;
import dev.tilewright.lua.Args;
import dev.tilewright.lua.Environment;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Table;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import dev.tilewright.script.bind.Bridge;
import dev.tilewright.script.bind.LuaErrors;
import dev.tilewright.script.bind.Tables;
import dev.tilewright.script.source.ParallelParser;
import dev.tilewright.script.source.ScriptSource;
import dev.tilewright.world.EntityRegistry;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.types.TypeNames;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** Loads one owner's {@code scripts/entities}. A type that another extends is loaded first, whatever its file's place. */
public final class TypeLoader {
    public static final String FOLDER = "scripts/entities";
    public static final String SYSTEMS_FOLDER = "scripts/systems";

    private final String ownerId;
    private final Environment environment;
    private final Bridge bridge;
    private final EntityRegistry registry;
    private final Problems problems;
    private final Hooks hooks;
    private final Map<String, LuaType> byPath = new LinkedHashMap<>();
    private final Map<String, Deque<GameFile>> waiting = new LinkedHashMap<>();

    /** By name, the types whose files are gone. A file of that name, in whichever folder, takes its type up again. */
    private final Map<String, LuaType> gone = new HashMap<>();

    private final Set<String> failed = new HashSet<>();
    private final Deque<PendingType> loading = new ArrayDeque<>();
    private ParallelParser sources = new ParallelParser(List.of());

    /** A file that is running, and the type that it has declared so far. */
    private static final class PendingType {
        final ScriptSource source;
        final String name;
        final @Nullable LuaType reloaded;

        @Nullable
        LuaType type;

        PendingType(ScriptSource source, @Nullable LuaType reloaded) {
            this.source = source;
            this.reloaded = reloaded;
            name = nameOf(source.file().path());
        }
    }

    public TypeLoader(
            String ownerId, Environment environment, Bridge bridge, EntityRegistry registry, Problems problems) {
        this.ownerId = ownerId;
        this.environment = environment;
        this.bridge = bridge;
        this.registry = registry;
        this.problems = problems;
        hooks = new Hooks(bridge.lua());
    }

    /** The name of the type that a file declares. */
    public static String nameOf(String path) {
        boolean system = path.regionMatches(true, 0, SYSTEMS_FOLDER + "/", 0, SYSTEMS_FOLDER.length() + 1);
        return (system ? TypeNames.SYSTEMS : "") + GamePaths.baseName(path);
    }

    /** The types that have loaded, also those that a later one has overridden. */
    public Collection<LuaType> types() {
        return Collections.unmodifiableCollection(byPath.values());
    }

    /** The file that is being run for its type, if one is. */
    public @Nullable GameFile current() {
        return loading.isEmpty() ? null : loading.getFirst().source.file();
    }

    /** Whether the file had a mistake when it was last loaded. */
    public boolean hasFailed(GameFile file) {
        return failed.contains(file.path());
    }

    /**
     * Registers the type of each file, and returns them. If a file has loaded before, its type is changed in place. A
     * mistake is reported, and costs only the file's own type and its subtypes, or leaves the type as it was.
     */
    public List<LuaType> loadAll(List<GameFile> files) {
        return loadAll(files, new ParallelParser(files));
    }

    /** As {@link #loadAll(List)}, with a parser that has begun on the files already. */
    public List<LuaType> loadAll(List<GameFile> files, ParallelParser parser) {
        for (GameFile file : files) {
            waiting.computeIfAbsent(TypeNames.key(nameOf(file.path())), key -> new ArrayDeque<>())
                    .add(file);
        }
        sources = parser;
        List.copyOf(waiting.keySet()).forEach(this::loadWaiting);
        waiting.clear();
        sources = new ParallelParser(List.of());
        return files.stream()
                .filter(file -> !hasFailed(file))
                .map(file -> requireNonNull(byPath.get(file.path())))
                .toList();
    }

    /** Unregisters the types whose files are gone, by a test of the path. Returns whether there were any such files. */
    public boolean unload(Predicate<String> isGone) {
        List<String> paths = Stream.concat(byPath.keySet().stream(), failed.stream())
                .filter(isGone)
                .toList();
        for (String path : paths) {
            failed.remove(path);
            registry.forgetBroken(nameOf(path));
            LuaType type = byPath.remove(path);
            if (type != null) {
                gone.put(type.name(), type);
                unregister(type);
            }
        }
        return !paths.isEmpty();
    }

    /** Whether its file is gone. */
    public boolean hasLost(TypeDefinition type) {
        return gone.get(type.name()) == type;
    }

    /** The global {@code entity}. */
    public LuaValue declare(Args args) {
        PendingType draft = loading.peek();
        if (draft == null || draft.type != null) {
            throw new LuaException(
                    draft == null
                            ? "entity can only be called while a file of " + FOLDER + " or " + SYSTEMS_FOLDER
                                    + " is loading"
                            : "a file declares one type, which has the file's name; move this one to a file of its own");
        }
        Table written = args.isNil(1) ? bridge.lua().newTable() : args.checkTable(1);
        TypeHeaderReader reader = new TypeHeaderReader(bridge, draft.source, problems, written);
        TypeHeader header = reader.read(parentOf(draft, reader));
        LuaType type = draft.reloaded != null
                ? draft.reloaded
                : new LuaType(draft.name, ownerId, draft.source.file(), bridge, hooks, header);
        Tables.clear(type.methods());
        type.describe(header);
        written.forEach((key, value) -> {
            if (value.isfunction()) {
                type.methods().rawset(key, value);
            }
        });
        draft.type = type;
        return type.methods();
    }

    /** The type that it has overridden takes its place. */
    private void unregister(LuaType type) {
        if (registry.find(type.name()).orElse(null) == type) {
            registry.unregister(type.name());
            TypeDefinition parent = type.parent();
            if (parent != null && parent.is(type.name()) && !registry.isBuiltIn(parent)) {
                registry.add(parent, true);
            }
        }
    }

    private void loadWaiting(String key) {
        Deque<GameFile> files = waiting.getOrDefault(key, new ArrayDeque<>());
        while (!files.isEmpty()) {
            load(files.remove());
        }
    }

    private void load(GameFile file) {
        LuaType loaded = byPath.get(file.path());
        LuaType reloaded = loaded != null ? loaded : gone.get(nameOf(file.path()));
        Runnable undo = reloaded == null ? null : undoOf(reloaded);
        bridge.runner().budgets().forgive(ownerId, file.name());
        PendingType draft = null;
        try {
            draft = new PendingType(sources.take(file), reloaded);
            LuaType type = run(draft);
            TypeDefinition registered = registry.find(type.name()).orElse(null);
            if (registered == type || (loaded == null && !descends(registered, type))) {
                registry.add(type, registered == type || type.header().overrides());
            }
            type.moveTo(file);
            gone.remove(type.name(), type);
            byPath.put(file.path(), type);
            failed.remove(file.path());
            type.inherit();
            return;
        } catch (ProblemException e) {
            problems.report(e.problem());
        } catch (LuaException e) {
            problems.report(LuaErrors.problemOf(e, file.at(1)));
        }
        failed.add(file.path());
        if (draft != null && draft.type != null && reloaded == null) {
            draft.type.disown();
        }
        if (undo != null) {
            undo.run();
        }
        if (loaded == null) {
            registry.markBroken(nameOf(file.path()));
        }
    }

    private LuaType run(PendingType draft) {
        loading.push(draft);
        try {
            LuaValue result = bridge.runner().call(draft.source.load(environment), LuaValue.NONE);
            if (draft.type == null || !(result.isnil() || result == draft.type.methods())) {
                throw new ProblemException(
                        "bad-type",
                        draft.source.locate(""),
                        "the file must return its type, made as in local Slime = entity { }; "
                                + "code that is no type belongs in scripts/lib");
            }
            return draft.type;
        } finally {
            loading.pop();
        }
    }

    private @Nullable TypeDefinition parentOf(PendingType draft, TypeHeaderReader reader) {
        String extended = reader.extended();
        String key = TypeNames.key(extended);
        String ownKey = TypeNames.key(draft.name);
        if (key.isEmpty() ? reader.overrides() : key.equals(ownKey)) {
            return earlier(draft, reader);
        }
        if (key.isEmpty()) {
            return null;
        }
        if (reader.overrides()) {
            throw reader.mistake("extends", "a type that overrides extends the earlier of its name; leave out extends");
        }
        if (loading.stream().anyMatch(other -> TypeNames.key(other.name).equals(key))) {
            throw circle(draft, reader);
        }
        loadWaiting(key);
        TypeDefinition parent = registry.find(extended).orElse(null);
        if (parent == null) {
            throw reader.mistake(
                    "extends",
                    registry.isBroken(extended)
                            ? "the type " + Wording.quote(extended) + ", which this one extends, has an error"
                            : "there is no type " + Wording.quote(extended) + " to extend" + suggestionFor(extended));
        }
        if (descends(parent, draft.reloaded)) {
            throw circle(draft, reader);
        }
        return parent;
    }

    /** Whether a type is the other, or extends or overrides it however indirectly. */
    private static boolean descends(@Nullable TypeDefinition type, @Nullable LuaType other) {
        return type instanceof LuaType script && (script == other || descends(script.parent(), other));
    }

    private String suggestionFor(String name) {
        List<String> names = new ArrayList<>();
        registry.types().forEach(type -> names.add(type.name()));
        waiting.values().forEach(files -> files.forEach(file -> names.add(nameOf(file.path()))));
        return Wording.didYouMean(name, names);
    }

    /** The type that had this one's name before it. */
    private @Nullable TypeDefinition earlier(PendingType draft, TypeHeaderReader reader) {
        if (draft.reloaded != null) {
            TypeDefinition parent = draft.reloaded.parent();
            return parent != null && parent.is(draft.name) ? parent : null;
        }
        if (registry.find(draft.name).isEmpty()) {
            loadWaiting(TypeNames.key(draft.name));
        }
        TypeDefinition earlier = registry.find(draft.name).orElse(null);
        if (earlier == null && !reader.overrides()) {
            throw circle(draft, reader);
        }
        if (earlier == null) {
            String message = "there is no earlier type " + Wording.quote(draft.name) + " to override";
            if (registry.isBroken(draft.name)) {
                throw reader.mistake("overrides", message + ", because it has an error");
            }
            problems.warning(
                    "nothing-to-override",
                    draft.source.locate("overrides"),
                    message + registry.suggestionFor(draft.name));
        }
        return earlier;
    }

    private static ProblemException circle(PendingType draft, TypeHeaderReader reader) {
        return reader.mistake(
                "extends",
                Wording.quote(draft.name) + " cannot extend " + Wording.quote(reader.extended())
                        + ", since it would then extend itself");
    }

    private Runnable undoOf(LuaType type) {
        TypeHeader header = type.header();
        Table methods = bridge.lua().newTable();
        type.methods().forEach(methods::rawset);
        return () -> {
            Tables.clear(type.methods());
            methods.forEach(type.methods()::rawset);
            type.describe(header);
        };
    }
}
