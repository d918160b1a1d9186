package dev.tilewright.game.internal.save.write;

import static dev.tilewright.game.internal.save.write.ObjectGraph.LEFT_OUT;

import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.game.internal.save.format.StateHash;
import dev.tilewright.game.internal.save.format.Tags;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.script.Constants;
import dev.tilewright.script.Scripts;
import dev.tilewright.script.TableClasses;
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
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaBoolean;
import org.luaj.vm2.LuaNumber;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Writes Lua's values. It runs no metamethod, and keeps the order of {@code pairs} and the length of each table. */
final class LuaWriter {
    private static final int MOST_REMEMBERED_NAMES = 4096;
    private static final int LONG_STRING = 256;

    private final ObjectGraph graph;
    private final ValuePath trail;
    private final JavaWriter java;
    private final TableClasses classes;
    private final Constants constants;
    private final Table gameWide;
    private final ToLongFunction<Table> digests;
    private final Map<LuaString, String> names = new HashMap<>();

    /** A script can hold one long string a million times at little cost, so each is read only once. */
    private final Map<LuaString, Object> longTexts = new IdentityHashMap<>();

    LuaWriter(ObjectGraph graph, JavaWriter java, Scripts scripts, ToLongFunction<Table> digests) {
        this.graph = graph;
        this.java = java;
        this.digests = digests;
        trail = graph.trail;
        classes = scripts.tableClasses();
        constants = scripts.constants();
        gameWide = scripts.state();
    }

    @Nullable
    Object value(LuaValue value) {
        if (value instanceof LuaNumber) {
            return Tags.ofNumber(value.todouble());
        }
        if (value instanceof LuaString string) {
            return string.m_length < LONG_STRING ? text(string) : longTexts.computeIfAbsent(string, this::longText);
        }
        if (value instanceof Table table) {
            return table(table);
        }
        if (value instanceof LuaBoolean || value.isnil()) {
            return value.isnil() ? null : value.toboolean();
        }
        trail.warn("is a " + (value.isfunction() ? "function" : "coroutine") + ", which a save cannot keep; keep a"
                + " method's name instead, or set it again in restore and list the field in unsaved");
        return LEFT_OUT;
    }

    /** The entries of a table that the loader finds by itself, with its metatable if that is not the usual one. */
    Object entries(Table table, @Nullable Table usualMetatable, Set<String> unsaved) {
        Entries entries = new Entries(table.rawlen(), unsaved);
        table.forEach(entries);
        Table metatable = table.metatable;
        Object written = metatable == null || metatable == usualMetatable ? null : metatable(metatable);
        String constant = graph.hashes ? null : constants.nameOf(table);
        if (entries.list.isEmpty() || entries.pairs != null || entries.node.size() > 0) {
            return marked(entries, written, table, constant);
        }
        // For the hash, a constant must look like its copy.
        return written == null && constant == null && table.identity() == 0
                ? entries.list
                : marked(entries, written, table, constant);
    }

    private static Object text(LuaString string) {
        String text = Strings.text(string);
        boolean exact = text.indexOf('\uFFFD') < 0 || Strings.equal(Strings.of(text), string);
        return exact ? text : Node.of(Tags.BYTES, hex(string));
    }

    private Object longText(LuaString string) {
        return graph.hashes ? (Object) StateHash.of(text(string)) : text(string);
    }

    private Node marked(Entries entries, @Nullable Object metatable, Table table, @Nullable String constant) {
        Node node = entries.node.addIfAny(Tags.LIST, entries.list).addIfAny(Tags.PAIRS, entries.pairs);
        node.addIfAny(Tags.METATABLE, metatable);
        if (table.identity() != 0) {
            node.add(Tags.ADDRESS, (long) table.identity());
        }
        return constant == null ? node : node.add(Tags.CONSTANT, List.of(constant, digests.applyAsLong(table)));
    }

    private Object table(Table table) {
        if (table.host instanceof Entity entity) {
            return graph.reference(entity);
        }
        if (table.host != null) {
            Object host = java.value(table.host, Object.class);
            return host == LEFT_OUT ? LEFT_OUT : Node.of(Tags.JAVA, host);
        }
        String name = table == gameWide ? TableClasses.GAME_WIDE : classes.nameOf(table);
        return name != null ? Node.of(Tags.NAMED, name) : graph.share(table, () -> entries(table, null, Set.of()));
    }

    private @Nullable Object metatable(Table metatable) {
        if (metatable.host == null && classes.nameOf(metatable) == null && TableClasses.hasFunctions(metatable)) {
            trail.warn("is saved without its metatable, which has no name; give it one with savable(\"name\", Class)");
            return null;
        }
        trail.enter("metatable");
        Object written = table(metatable);
        trail.leave();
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
            trail.enter(key);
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
            trail.leave();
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
