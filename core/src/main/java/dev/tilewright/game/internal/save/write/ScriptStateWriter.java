package dev.tilewright.game.internal.save.write;

import static dev.tilewright.game.internal.save.write.FunctionWriter.orNull;
import static dev.tilewright.game.internal.save.write.ObjectGraph.LEFT_OUT;
import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.game.internal.save.SavedType;
import dev.tilewright.game.internal.save.ScriptNames;
import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.game.internal.save.format.Tags;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.state.Numbering;
import dev.tilewright.lua.vm.Function;
import dev.tilewright.lua.vm.UpvalueCell;
import dev.tilewright.script.LoadedScripts;
import dev.tilewright.script.Scripts;
import dev.tilewright.script.TableClasses;
import dev.tilewright.script.bind.LuaErrors;
import dev.tilewright.script.state.Baseline;
import dev.tilewright.script.state.Origin;
import dev.tilewright.script.state.TableChange;
import dev.tilewright.script.type.LuaType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/**
 * Writes what play has changed of globals, files' locals and modules. A game of 0.1 may well rebuild those in {@code
 * restore}, so it keeps only the tables that its saved state holds, and is warned of the rest.
 */
final class ScriptStateWriter {
    /** A constant with no more values than this is copied too, in case a patch takes its name away. */
    private static final int LARGEST_COPY = 64;

    private final ObjectGraph graph;
    private final LuaWriter lua;
    private final Scripts scripts;
    private final Baseline baseline;
    private final boolean keepsAll;
    private final List<Object> changes = new ArrayList<>();
    private final Set<Origin> met = new HashSet<>();
    private final Queue<Origin> plain = new ArrayDeque<>();

    /** Those with functions, and what they hold. The {@code restore} of a game of 0.1 expects them as they loaded. */
    private final Queue<Origin> classes = new ArrayDeque<>();

    ScriptStateWriter(ObjectGraph graph, LuaWriter lua, Scripts scripts) {
        this.graph = graph;
        this.lua = lua;
        this.scripts = scripts;
        baseline = scripts.baseline();
        keepsAll = graph.keepsScripts;
        if (keepsAll) {
            plain.addAll(baseline.all());
        }
    }

    /** What stands for a table that a script made as it loaded. */
    Object reference(Origin origin, boolean isMetatable) {
        if (!isMetatable) {
            meet(origin, false);
        }
        return graph.share(origin.value, () -> {
            String name = baseline.names().nameOf(origin);
            int[] room = {name.contains("/") ? LARGEST_COPY : 0};
            Object copy = room[0] == 0 ? null : copy(origin, room);
            return Node.of(Tags.ORIGIN, name).addIfAny("copy", room[0] < 0 ? null : copy);
        });
    }

    /** Writes the changes of those that have been met. Returns whether there were any, which may lead to more. */
    boolean catchUp() {
        boolean any = !plain.isEmpty() || !classes.isEmpty();
        while (!plain.isEmpty() || !classes.isEmpty()) {
            boolean late = plain.isEmpty();
            Origin origin = late ? classes.remove() : plain.remove();
            if (baseline.hasChanged(origin)) {
                changes.add(graph.condense(change(origin).addIfAny("afterRestore", late)));
            }
            if (!keepsAll) {
                baseline.names().fieldsOf(origin).forEach(field -> meet(field, late));
            }
        }
        return any;
    }

    /** To be asked for last. */
    List<Object> changes() {
        for (Origin origin : keepsAll ? List.<Origin>of() : baseline.all()) {
            if (!met.contains(origin)
                    && !(origin.value instanceof Function)
                    && !scripts.loaded().isOfRequire(origin)
                    && isTouched(origin)) {
                begin(origin);
                graph.path.warn("has changed in play, which the saves of a game of 0.1 leave out; keep it on self or in"
                        + " world.state, or say engine = \"0.2\" in game.lua");
            }
        }
        return changes;
    }

    /** The modules that have loaded during play, which have to load again. */
    List<Node> modules() {
        return !keepsAll
                ? List.of()
                : baseline.later().stream()
                        .map(batch -> Node.of("names", batch.modules).addIfAny("sawPlay", batch.sawPlay))
                        .toList();
    }

    /** A module that has looked at the game as it loaded will do so again, and a number in tostring is no loss. */
    private boolean isTouched(Origin origin) {
        if (origin.isUntouched()) {
            return false;
        }
        TableChange change = origin.value instanceof Table ? baseline.changeOf(origin) : null;
        if (change != null) {
            change.address = 0;
        }
        return change == null || !change.isEmpty();
    }

    private void meet(Origin origin, boolean inClass) {
        if (!keepsAll && origin.value instanceof Table && met.add(origin)) {
            (inClass || TableClasses.hasFunctions(origin.asLoaded()) ? classes : plain).add(origin);
        }
    }

    private Node change(Origin origin) {
        String name = baseline.names().nameOf(origin);
        begin(origin);
        if (!(origin.value instanceof Table)) {
            return Node.of(origin.value instanceof UpvalueCell ? "variable" : "function", name)
                    .add("value", orNull(lua.value(origin.now())));
        }
        TableChange change = baseline.changeOf(origin);
        List<@Nullable Object> list = new ArrayList<>();
        for (LuaValue item : change.list) {
            graph.path.enter(origin.value.rawlen() - change.list.size() + list.size() + 1);
            list.add(orNull(lua.value(item)));
            graph.path.leave();
        }
        Node node = Node.of("table", name)
                .addIfAny(
                        "removed",
                        change.removed.stream()
                                .map(lua::value)
                                .filter(key -> key != LEFT_OUT)
                                .toList())
                .addIfAny("set", pairs(change.set))
                .addIfAny("added", pairs(change.added))
                .addIfAny("list", list)
                .addIfAny("replacesList", change.replacesList)
                .addIfAny("address", change.address == 0 ? null : (long) change.address);
        LuaType type = change.removed.isEmpty() ? null : SavedType.withMethods(scripts, origin.value);
        if (type != null && type.isWithdrawn()) {
            node.add("failedScript", SavedType.fingerprint(type));
        }
        return change.metatable == null ? node : node.add("metatable", orNull(lua.value(change.metatable)));
    }

    private List<Object> pairs(List<LuaValue> flat) {
        List<Object> pairs = new ArrayList<>();
        for (int i = 0; i < flat.size(); i += 2) {
            graph.path.enter(flat.get(i));
            Object key = lua.value(flat.get(i));
            Object value = lua.value(flat.get(i + 1));
            graph.path.leave();
            if (key != LEFT_OUT && value != LEFT_OUT) {
                pairs.add(Arrays.asList(key, value));
            }
        }
        return pairs;
    }

    private void begin(Origin origin) {
        String name = baseline.names().nameOf(origin);
        String words = ScriptNames.describe(name);
        if (name.endsWith(LoadedScripts.GLOBALS) && !keepsAll) {
            TableChange change = baseline.changeOf(origin);
            words = Stream.of(change.set, change.added, change.removed)
                    .filter(keys -> !keys.isEmpty())
                    .map(keys -> "the global " + LuaErrors.describe(keys.get(0)))
                    .findFirst()
                    .orElse(words);
        }
        graph.path.begin(new ValuePath.PathRoot(null, words, ScriptNames.locate(name, baseline.names())));
    }

    /** A table of plain data as it loaded. The room goes below 0 if it is too large, or is anything else. */
    private @Nullable Object copy(Origin origin, int[] room) {
        List<Object> pairs = new ArrayList<>();
        room[0] -= origin.asLoaded().metatable == null && origin.asLoaded().rawlen() <= LARGEST_COPY
                ? 1
                : LARGEST_COPY + 1;
        for (Varargs entry = origin.asLoaded().next(NIL);
                room[0] >= 0 && !entry.arg1().isnil();
                entry = origin.asLoaded().next(entry.arg1())) {
            LuaValue value = entry.arg(2);
            Origin inner = value instanceof Table ? baseline.originOf(value) : null;
            room[0] -= Numbering.isObject(entry.arg1()) || (inner == null && Numbering.isObject(value))
                    ? LARGEST_COPY + 1
                    : 1;
            if (room[0] >= 0) {
                pairs.add(Arrays.asList(
                        LuaWriter.scalar(entry.arg1()), inner == null ? LuaWriter.scalar(value) : copy(inner, room)));
            }
            room[0] -= value instanceof LuaString text && text.m_length >= LuaWriter.LONG_STRING ? LARGEST_COPY + 1 : 0;
        }
        return Node.of(Tags.PAIRS, pairs);
    }
}
