package dev.tilewright.game.internal.save.write;

import static dev.tilewright.game.internal.save.write.ObjectGraph.LEFT_OUT;

import dev.tilewright.game.internal.save.OrphanedData;
import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.game.internal.save.format.StateHash;
import dev.tilewright.game.internal.save.format.Tags;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.state.Numbering;
import dev.tilewright.lua.vm.Values;
import dev.tilewright.script.LoadedScripts;
import dev.tilewright.script.Scripts;
import dev.tilewright.script.TableClasses;
import dev.tilewright.script.state.Baseline;
import dev.tilewright.script.state.Origin;
import dev.tilewright.world.Entity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaNumber;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Writes Lua's values. It runs no metamethod, and keeps the order of {@code pairs} and the length of each table. */
final class LuaWriter {
    private static final int MOST_REMEMBERED_NAMES = 4096;
    static final int LONG_STRING = 256;

    final FunctionWriter functions;
    final ScriptStateWriter scriptState;

    private final ObjectGraph graph;
    private final ValuePath path;
    private final JavaWriter java;
    private final TableClasses classes;
    private final Baseline baseline;
    private final OrphanedData orphans;
    private final Table gameWide;
    private final Map<LuaString, String> names = new HashMap<>();

    /** A script can hold one long string a million times at little cost, so each is read only once. */
    private final Map<LuaString, Object> longTexts = new IdentityHashMap<>();

    LuaWriter(ObjectGraph graph, JavaWriter java, Scripts scripts, OrphanedData orphans) {
        this.graph = graph;
        this.java = java;
        this.orphans = orphans;
        path = graph.path;
        classes = scripts.tableClasses();
        baseline = scripts.baseline();
        functions = new FunctionWriter(graph, this, scripts);
        scriptState = new ScriptStateWriter(graph, this, scripts);
        gameWide = scripts.state();
    }

    @Nullable
    Object value(LuaValue value) {
        if (value instanceof Table table) {
            return table(table, false);
        }
        if (value instanceof LuaString string && string.m_length >= LONG_STRING) {
            if (graph.isLive.test(string)) {
                return graph.live(string);
            }
            Object text = longTexts.computeIfAbsent(string, this::longText);
            return graph.hashes ? text : graph.shareText(text);
        }
        if (!Numbering.isObject(value) && !(value instanceof Values)) {
            return scalar(value);
        }
        if (!(value instanceof Values) && graph.isLive.test(value)) {
            return graph.live(value);
        }
        Node dormant = orphans.values.get(value);
        if (graph.hashes) {
            return LEFT_OUT;
        }
        return dormant == null
                ? functions.value(value)
                : graph.share(value, () -> new OrphanWriter(graph, java).write(dormant));
    }

    /** Nil, a boolean, a number or a string. */
    static @Nullable Object scalar(LuaValue value) {
        if (value instanceof LuaNumber) {
            return Tags.ofNumber(value.todouble());
        }
        return value instanceof LuaString string ? text(string) : value.isnil() ? null : (Object) value.toboolean();
    }

    /** The entries of a table that the loader finds by itself, with its metatable if that is not the usual one. */
    Object entries(Table table, @Nullable Table usualMetatable, Set<String> unsaved) {
        Entries entries = new Entries(table.rawlen(), unsaved);
        table.forEach(entries);
        Table metatable = table.metatable;
        Object written = metatable == null || metatable == usualMetatable ? null : metatable(metatable);

        if (entries.list.isEmpty() || entries.pairs != null || entries.node.size() > 0) {
            return marked(entries, written, table);
        }
        return written == null && table.identity() == 0 ? entries.list : marked(entries, written, table);
    }

    private static Object text(LuaString string) {
        String text = Strings.text(string);
        boolean exact = text.indexOf('\uFFFD') < 0 || Strings.equal(Strings.of(text), string);
        return exact ? text : Node.of(Tags.BYTES, hex(string));
    }

    private Object longText(LuaString string) {
        return graph.hashes ? (Object) StateHash.of(text(string)) : text(string);
    }

    private Node marked(Entries entries, @Nullable Object metatable, Table table) {
        Node node = entries.node.addIfAny(Tags.LIST, entries.list).addIfAny(Tags.PAIRS, entries.pairs);
        node.addIfAny(Tags.METATABLE, metatable);
        if (table.identity() != 0) {
            node.add(Tags.ADDRESS, (long) table.identity());
        }
        return node;
    }

    private Object table(Table table, boolean isMetatable) {
        if (table.host instanceof Entity entity) {
            return graph.reference(entity);
        }
        if (graph.isLive.test(table)) {
            return graph.live(table);
        }
        Origin origin = graph.hashes ? null : baseline.originOf(table);
        // The global of a service is each owner's own table, and a mod's may stand for less than the game's.
        if (origin != null
                && (table.host == null || baseline.names().nameOf(origin).contains(LoadedScripts.GLOBALS))) {
            return scriptState.reference(origin, isMetatable);
        }
        if (table.host != null) {
            Object host = java.value(table.host, Object.class);
            return host == LEFT_OUT ? LEFT_OUT : Node.of(Tags.JAVA, host);
        }
        String name = table == gameWide
                ? TableClasses.GAME_WIDE
                : graph.hashes
                                || classes.isMissing(table)
                                || baseline.external().contains(table)
                        ? classes.nameOf(table)
                        : null;
        if (name != null) {
            return Node.of(Tags.NAMED, name);
        }
        String missing = graph.hashes || orphans.origins.isEmpty() ? null : orphans.origins.get(table);
        return graph.share(
                table,
                () -> missing == null
                        ? entries(table, null, Set.of())
                        : Node.of(Tags.ORIGIN, missing).add("copy", entries(table, null, Set.of())));
    }

    private @Nullable Object metatable(Table metatable) {
        if (graph.hashes
                && metatable.host == null
                && classes.nameOf(metatable) == null
                && TableClasses.hasFunctions(metatable)) {
            return null;
        }
        path.enter("metatable");
        Object written = table(metatable, true);
        path.leave();
        return written == LEFT_OUT ? null : written;
    }

    private String nameOf(LuaString key) {
        String name = names.get(key);
        if (name == null) {
            String text = Strings.text(key);
            name = Tags.isPlain(text) ? Tags.escape(text) : Tags.BYTES_KEY + hex(key);
            if (names.size() < MOST_REMEMBERED_NAMES) {
                names.put(key, name);
            }
        }
        return name;
    }

    private static String hex(LuaString string) {
        return HexFormat.of().formatHex(string.m_bytes, string.m_offset, string.m_offset + string.m_length);
    }

    /** A table's three parts, in the order that {@code pairs} goes through them: list, other keys, names. */
    private final class Entries implements BiConsumer<LuaValue, LuaValue> {
        final List<@Nullable Object> list;
        final Node node = new Node();

        @Nullable
        List<Object> pairs;

        private final int length;
        private final Set<String> unsaved;

        Entries(int length, Set<String> unsaved) {
            this.length = length;
            this.unsaved = unsaved;
            list = new ArrayList<>(length);
        }

        @Override
        public void accept(LuaValue key, LuaValue value) {
            path.enter(key);
            if (key instanceof LuaString text) {
                String name = nameOf(text);
                Object written = !unsaved.isEmpty() && unsaved.contains(Strings.text(text)) ? LEFT_OUT : value(value);
                if (written != LEFT_OUT) {
                    node.add(name, written);
                }
            } else if (key instanceof LuaNumber && key.todouble() == key.toint() && isInList(key.toint())) {
                addToList(key.toint(), value(value));
            } else {
                addPair(value(key), value);
            }
            path.leave();
        }

        private boolean isInList(int key) {
            return key >= 1 && key <= length;
        }

        private void addToList(int key, @Nullable Object written) {
            if (written != LEFT_OUT) {
                while (list.size() < key - 1) {
                    list.add(null);
                }
                list.add(written);
            }
        }

        private void addPair(@Nullable Object key, LuaValue value) {
            Object written = key == LEFT_OUT ? LEFT_OUT : value(value);
            if (written != LEFT_OUT) {
                pairs = pairs == null ? new ArrayList<>() : pairs;
                pairs.add(Arrays.asList(key, written));
            }
        }
    }
}
