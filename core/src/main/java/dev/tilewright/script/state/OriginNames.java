package dev.tilewright.script.state;

import static java.util.Objects.requireNonNull;

import dev.tilewright.lua.Strings;
import dev.tilewright.lua.state.FunctionIndex;
import dev.tilewright.lua.state.Numbering;
import dev.tilewright.lua.vm.Chunk;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.Code;
import dev.tilewright.lua.vm.UpvalueCell;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaNumber;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/**
 * Names each {@link Origin} by the way to it from a type, a module or a file's local, as {@code items/weapons/[sword]}
 * or {@code @slime/^MOODS/calm}. A name is found again by following it, so any way to the same thing will do.
 */
public final class OriginNames {
    /** Begins the step to a variable. */
    public static final String VARIABLE = "^";

    /** Begins the names of the roots that are the engine's, such as an owner's globals. */
    public static final String OF_ENGINE = "@@";

    private static final String METATABLE = "#metatable";
    private static final int LONGEST_KEY = 200;

    private final Map<LuaValue, Origin> byValue;
    private final Map<Chunk, Integer> generations;
    private final Baseline.Sources sources;
    private final Map<String, Origin> roots = new HashMap<>();
    private final Map<Origin, Map<String, Origin>> steps = new HashMap<>();
    private final Map<String, Chunk> chunks = new HashMap<>();
    private final Map<Chunk, String> chunkNames = new IdentityHashMap<>();
    private final Map<Chunk, FunctionIndex> indexes = new IdentityHashMap<>();

    /** The closures that were made of each function as scripts loaded. */
    private final Map<Code, List<Closure>> closures = new IdentityHashMap<>();

    OriginNames(Map<LuaValue, Origin> byValue, Map<Chunk, Integer> generations, Baseline.Sources sources) {
        this.byValue = byValue;
        this.generations = generations;
        this.sources = sources;
    }

    /** A variable and the table or function that it began with have one name. */
    public String nameOf(Origin origin) {
        Deque<String> name = new ArrayDeque<>();
        for (Origin next = origin; next != null; next = next.parent) {
            if (next.step != null) {
                name.push(next.step);
            }
        }
        return String.join("/", name);
    }

    /** A number that depends on its name alone. */
    public long digestOf(Origin origin) {
        return origin.digest;
    }

    /** What a name leads to, which is a variable if its last step is one. */
    public @Nullable Origin find(String name) {
        List<String> path = List.of(name.split("/", -1));
        boolean local = path.size() > 1 && roots.containsKey(path.get(0) + "/" + path.get(1));
        Origin at = roots.get(local ? path.get(0) + "/" + path.get(1) : path.get(0));
        for (int i = local ? 2 : 1; i < path.size() && at != null; i++) {
            Origin holder = valueOf(at);
            at = holder == null
                    ? null
                    : steps.computeIfAbsent(holder, this::stepsFrom).get(path.get(i));
        }
        return at;
    }

    /** What a variable began with, or else the origin itself. */
    public @Nullable Origin valueOf(Origin origin) {
        return origin.value instanceof UpvalueCell ? byValue.get(origin.first) : origin;
    }

    /** The name of a function's file. It is null for code that {@code load} or the console has made during play. */
    public @Nullable String nameOf(Chunk chunk) {
        String name = chunkNames.get(chunk);
        return name != null ? name : sources.nameOf(chunk);
    }

    /** The latest version of a file. */
    public @Nullable Chunk chunk(String name) {
        return chunks.get(name);
    }

    public FunctionIndex indexOf(Chunk chunk) {
        return indexes.computeIfAbsent(chunk, any -> new FunctionIndex(requireNonNull(chunk.main)));
    }

    /** The variable that a function has for an upvalue, if that is a file-level local of the file's latest version. */
    public @Nullable UpvalueCell fileLocal(Code code, int upvalue) {
        String local = indexOf(code.chunk).fileLocalOf(code, upvalue);
        Origin found = local == null ? null : roots.get(nameOf(code.chunk) + "/" + VARIABLE + local);
        return found == null ? null : (UpvalueCell) found.value;
    }

    /** The closure that was made of a function as its script loaded, if just one was. */
    public @Nullable Closure onlyClosureOf(Code code) {
        List<Closure> made = closures.getOrDefault(code, List.of());
        return made.size() == 1 ? made.get(0) : null;
    }

    /** The tables and functions in the fields of a table, as it was. */
    public Collection<Origin> fieldsOf(Origin table) {
        Map<String, Origin> fields = stepsFrom(table);
        fields.remove(METATABLE);
        return fields.values();
    }

    /** Owner by owner, so that nothing of the game's is named after a mod that may go. */
    void add(Baseline.Batch batch) {
        Set<Origin> unnamed = new HashSet<>(batch.origins);
        for (Origin origin : batch.origins) {
            if (origin.value instanceof Closure closure) {
                closures.computeIfAbsent(closure.code, any -> new ArrayList<>(1))
                        .add(closure);
                addChunk(closure.code.chunk);
            }
        }
        Map<String, Queue<Origin>> byOwner = new LinkedHashMap<>();
        batch.roots.forEach((name, value) -> {
            Origin root = byValue.get(value);
            if (root != null) {
                roots.put(name, root);
                if (unnamed.remove(root)) {
                    byOwner.computeIfAbsent(Baseline.ownerOf(name), any -> new ArrayDeque<>())
                            .add(named(root, null, name));
                }
            }
        });
        byOwner.values().forEach(pending -> walk(pending, unnamed));
    }

    /** Fields come before variables, since which function uses a variable changes with every edit. */
    private void walk(Queue<Origin> tables, Set<Origin> unnamed) {
        Queue<Origin> functions = new ArrayDeque<>();
        while (!tables.isEmpty() || !functions.isEmpty()) {
            boolean variables = tables.isEmpty();
            Origin next = variables ? functions.remove() : tables.remove();
            if (next.value instanceof Closure closure && variables) {
                nameVariables(next, closure, tables, unnamed);
            } else if (next.value instanceof Closure) {
                functions.add(next);
            } else if (next.value instanceof UpvalueCell) {
                Origin held = valueOf(next);
                if (held != null && unnamed.remove(held)) {
                    tables.add(named(held, next, null));
                }
            } else {
                stepsFrom(next).forEach((step, held) -> {
                    if (unnamed.remove(held)) {
                        tables.add(named(held, next, step));
                    }
                });
            }
        }
    }

    private void nameVariables(Origin function, Closure closure, Queue<Origin> pending, Set<Origin> unnamed) {
        Chunk chunk = closure.code.chunk;
        for (int i = 0; i < closure.upvalues.length; i++) {
            Origin cell = byValue.get(closure.upvalues[i]);
            if (cell != null && unnamed.remove(cell)) {
                String local = indexOf(chunk).fileLocalOf(closure.code, i);
                String name = nameOf(chunk) + "/" + VARIABLE + local;
                boolean isRoot =
                        local != null && chunks.get(nameOf(chunk)) == chunk && roots.putIfAbsent(name, cell) == null;
                pending.add(isRoot ? named(cell, null, name) : named(cell, function, variable(closure, i)));
            }
        }
    }

    private void addChunk(Chunk chunk) {
        if (chunkNames.containsKey(chunk)) {
            return;
        }
        String name = sources.nameOf(chunk);
        if (name == null) {
            String owner = sources.ownerOf(chunk.environment);
            String source = Strings.text(requireNonNull(chunk.main).prototype.source);
            name = (owner.isEmpty() ? "" : owner + ":") + OF_ENGINE + source.substring(source.lastIndexOf('/') + 1);
            while (chunks.containsKey(name)) {
                name += "'";
            }
        }
        chunkNames.put(chunk, name);
        chunks.merge(
                name,
                chunk,
                (known, other) ->
                        generations.getOrDefault(other, 0) > generations.getOrDefault(known, 0) ? other : known);
    }

    private static Origin named(Origin origin, @Nullable Origin parent, @Nullable String step) {
        origin.parent = parent;
        origin.step = step;
        origin.digest = (parent == null ? 1 : parent.digest) * 0x9e3779b97f4a7c15L + Objects.hashCode(step);
        return origin;
    }

    private Map<String, Origin> stepsFrom(Origin holder) {
        Map<String, Origin> found = new LinkedHashMap<>();
        if (holder.value instanceof Closure closure) {
            for (int i = 0; i < closure.upvalues.length; i++) {
                addStep(found, variable(closure, i), closure.upvalues[i]);
            }
        } else if (holder.asLoaded != null) {
            holder.asLoaded.forEach((key, value) -> {
                addStep(found, "#key" + found.size(), key);
                if (Numbering.isObject(value)) {
                    addStep(found, stepOf(key, value, found), value);
                }
            });
            addStep(found, METATABLE, holder.asLoaded.metatable);
        }
        return found;
    }

    private void addStep(Map<String, Origin> found, String step, @Nullable LuaValue value) {
        Origin held = Numbering.isObject(value) ? byValue.get(value) : null;
        if (held != null) {
            found.putIfAbsent(step, held);
        }
    }

    /** An item of a list goes by its {@code id} or {@code name}, if it has one, so that others can be put before it. */
    private String stepOf(LuaValue key, LuaValue value, Map<String, Origin> taken) {
        if (key instanceof LuaString name && name.m_length <= LONGEST_KEY) {
            return escape(name);
        }
        Origin item = key instanceof LuaNumber ? byValue.get(value) : null;
        for (String field : List.of("id", "name")) {
            if (item != null
                    && item.asLoaded != null
                    && item.asLoaded.rawget(field) instanceof LuaString id
                    && id.m_length <= LONGEST_KEY
                    && !taken.containsKey("[" + escape(id) + "]")) {
                return "[" + escape(id) + "]";
            }
        }
        return key instanceof LuaNumber number
                ? "#"
                        + (number.todouble() == number.toint()
                                ? Integer.toString(number.toint())
                                : Double.toHexString(number.todouble()))
                : "#value" + taken.size();
    }

    private static String variable(Closure closure, int upvalue) {
        return VARIABLE + Strings.text(closure.prototype().upvalues[upvalue].name);
    }

    private static String escape(LuaString key) {
        StringBuilder step = new StringBuilder(key.m_length);
        for (int i = 0; i < key.m_length; i++) {
            int c = key.luaByte(i);
            if (c < ' ' || c > '~' || "/%#^[".indexOf(c) >= 0) {
                step.append('%').append(HexFormat.of().toHexDigits((byte) c));
            } else {
                step.append((char) c);
            }
        }
        return step.toString();
    }
}
