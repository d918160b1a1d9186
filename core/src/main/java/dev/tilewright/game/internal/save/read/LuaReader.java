package dev.tilewright.game.internal.save.read;

import static java.util.Objects.requireNonNull;
import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.game.internal.save.format.Tags;
import dev.tilewright.game.internal.save.write.SaveWriter;
import dev.tilewright.lua.NumberBoxing;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.state.Numbering;
import dev.tilewright.lua.vm.Signal;
import dev.tilewright.lua.vm.UpvalueCell;
import dev.tilewright.lua.vm.Values;
import dev.tilewright.problem.Wording;
import dev.tilewright.script.Scripts;
import dev.tilewright.script.TableClasses;
import dev.tilewright.script.bind.Bridge;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaNumber;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Reads Lua's values. It runs no metamethod. */
final class LuaReader {
    /** A table with more names than this is taken for a dictionary, whose keys no code spells out. */
    private static final int LARGEST_RECORD = 16;

    final FunctionReader functions;
    final CoroutineReader coroutines;
    final ScriptStateReader scriptState;

    private final LoadContext loading;
    private final References references;
    private final JavaReader java;
    private final Scripts scripts;
    private final Bridge bridge;
    private final Map<String, LuaString> names = new HashMap<>();
    private final IdentityHashMap<Object, LuaValue> hosts = new IdentityHashMap<>();
    private final IdentityHashMap<Table, Long> digests = new IdentityHashMap<>();

    private final Map<Integer, LuaValue> texts = new HashMap<>();

    /** Whether a shared value is being made, which takes no other unless the save has been edited. */
    private boolean making;

    /** A value with an identity. It exists before it is filled, since what it holds may lead back to it. */
    record Unfilled(LuaValue value, Runnable filling) {
        Unfilled(LuaValue value) {
            this(value, () -> {});
        }
    }

    LuaReader(LoadContext loading, JavaReader java) {
        this.loading = loading;
        this.java = java;
        references = loading.references;
        scripts = loading.game.scripts();
        bridge = scripts.bridge();
        functions = new FunctionReader(loading, this);
        coroutines = new CoroutineReader(loading, this);
        scriptState = new ScriptStateReader(loading, this);
    }

    static boolean isKey(LuaValue value) {
        return !value.isnil() && !(value instanceof LuaNumber && Double.isNaN(value.todouble()));
    }

    List<LuaValue> values(List<?> written) {
        List<LuaValue> values = new ArrayList<>(written.size());
        written.forEach(item -> values.add(value(item)));
        return values;
    }

    LuaValue value(@Nullable Object written) {
        LuaValue value = register(written);
        if (value instanceof UpvalueCell || value instanceof Values) {
            throw ((Node) requireNonNull(written)).damage("it has a part of a frame where a value belongs");
        }
        return value;
    }

    /** A value, a variable or the mark of a loop. */
    LuaValue register(@Nullable Object written) {
        LuaValue value = read(written);
        if (loading.edited
                && !loading.holder.isEmpty()
                && Numbering.isObject(value)
                && !Ownership.mayHold(loading.holder, value, scripts)) {
            loading.warn(
                    "foreign-function",
                    "the edited save would give the mod " + Wording.quote(loading.holder)
                            + " a function or a variable of another's; that is left out");
            return value instanceof UpvalueCell ? UpvalueCell.create(scripts.state().shape.machine, NIL, 0) : NIL;
        }
        return value;
    }

    private LuaValue read(@Nullable Object written) {
        if (written instanceof Number number) {
            return NumberBoxing.box(number.doubleValue());
        }
        if (written instanceof String text) {
            return Strings.of(text);
        }
        if (written instanceof Node node && node.size() == 1 && node.name(0).startsWith("$")) {
            LuaValue marked = marked(node);
            if (marked != null) {
                return marked;
            }
        }
        if (written instanceof Node || written instanceof List<?>) {
            Unfilled made = make(written);
            made.filling.run();
            return made.value;
        }
        return written == null ? NIL : LuaValue.valueOf(written.equals(true));
    }

    /** Puts the written entries in a table that has none. */
    Table fill(Table table, @Nullable Object written) {
        if (!(written instanceof Node node)) {
            fillList(table, written instanceof List<?> items ? items : List.of());
            return table;
        }
        boolean spelledOut = table.host != null || table == scripts.state() || node.size() <= LARGEST_RECORD;
        for (int i = 0; i < node.size(); i++) {
            String name = node.name(i);
            if (!name.startsWith("$") || name.startsWith("$$")) {
                String key = Tags.unescape(name);
                table.rawset(
                        spelledOut ? names.computeIfAbsent(key, bridge.lua()::name) : Strings.of(key),
                        value(node.value(i)));
            } else {
                fillMarked(table, node, i);
            }
        }
        return table;
    }

    private void fillMarked(Table table, Node node, int index) {
        String name = node.name(index);
        switch (name) {
            case Tags.LIST -> fillList(table, node.list(name));
            case Tags.PAIRS -> {
                for (Object written : node.list(name)) {
                    List<?> pair = node.as(written, List.class, name);
                    LuaValue key = value(pair.get(0));
                    if (!key.isnil()) {
                        table.rawset(key, value(pair.get(1)));
                    }
                }
            }
            case Tags.METATABLE -> {
                LuaValue metatable = value(node.value(index));
                table.setmetatable(metatable.isnil() ? NIL : node.as(metatable, Table.class, name));
            }
            case Tags.ADDRESS -> table.setIdentity((int) node.whole(name));
            case Tags.CONSTANT -> {}
            default -> {
                if (!name.startsWith(Tags.BYTES_KEY)) {
                    throw node.damage(Wording.quote(name) + " means nothing in a table");
                }
                table.rawset(bytes(name.substring(Tags.BYTES_KEY.length())), value(node.value(index)));
            }
        }
    }

    private void fillList(Table table, List<?> items) {
        table.reserveList(items.size());
        for (int i = 0; i < items.size(); i++) {
            LuaValue item = value(items.get(i));
            table.putInList(i, NumberBoxing.refOf(item), NumberBoxing.numberOf(item));
        }
        table.closeList();
    }

    /** Null if the node is a table after all. */
    private @Nullable LuaValue marked(Node marker) {
        return switch (marker.name(0)) {
            case Tags.ENTITY -> bridge.tableOf(references.entity(marker));
            case Tags.SHARED -> shared(marker);
            case Tags.NUMBER -> NumberBoxing.box(Tags.numberOf(marker));
            case Tags.BYTES -> bytes(marker.text(Tags.BYTES));
            case Tags.NAMED -> named(marker);
            case Tags.METHOD -> functions.method(marker);
            case Tags.LOOP -> marker.text(Tags.LOOP).equals("pairs") ? Signal.PAIRS : Signal.IPAIRS;
            case Tags.JAVA -> {
                Object host = java.value(marker.value(0), Object.class, null);
                yield host == null ? NIL : hosts.computeIfAbsent(host, bridge::toLua);
            }
            default -> null;
        };
    }

    private LuaValue shared(Node marker) {
        int index = references.indexOf(marker);
        if (references.alive(index) == null) {
            Object contents = references.contents(index);
            if (contents instanceof String || (contents instanceof Node node && node.is(Tags.BYTES))) {
                return texts.computeIfAbsent(index, any -> read(contents));
            }
            if (making) {
                throw marker.damage("a shared value is made of itself");
            }
            making = true;
            Unfilled made = make(contents);
            making = false;
            String holder = loading.holder;
            references.made(index, made.value, () -> loading.holding(holder, made.filling));
        }
        return marker.as(references.alive(index), LuaValue.class, Tags.SHARED);
    }

    private Unfilled make(@Nullable Object written) {
        if (written instanceof Node node && node.size() > 0 && node.name(0).startsWith("$")) {
            Unfilled made =
                    switch (node.name(0)) {
                        case Tags.ORIGIN ->
                            node.has("code") || node.has("builtin")
                                    ? new Unfilled(functions.loaded(node))
                                    : scriptState.table(node);
                        case Tags.FUNCTION -> functions.closure(node);
                        case Tags.CELL -> functions.cell(node);
                        case Tags.LIBRARY -> new Unfilled(functions.library(node));
                        case Tags.ITERATOR -> new Unfilled(functions.iterator(node));
                        case Tags.COROUTINE -> coroutines.coroutine(node);
                        case Tags.WRAP -> coroutines.wrapped(node);
                        default -> null;
                    };
            if (made != null) {
                return made;
            }
        }
        Table constant = constant(written);
        Table table = constant != null ? constant : bridge.lua().newTable();
        return constant != null ? new Unfilled(table) : new Unfilled(table, () -> fill(table, written));
    }

    /** For a save of version 1, the script's own table in place of a copy, if it is still the same. */
    private @Nullable Table constant(@Nullable Object written) {
        if (!(written instanceof Node node
                && node.size() > 0
                && node.name(node.size() - 1).equals(Tags.CONSTANT))) {
            return null;
        }
        List<?> mark = node.list(Tags.CONSTANT);
        Table table = scripts.findNamed(node.as(mark.get(0), String.class, Tags.CONSTANT));
        Long digest = table == null
                ? null
                : digests.computeIfAbsent(table, own -> SaveWriter.digestOf(own, loading.game, loading.singletons()));
        return digest != null && digest.equals(mark.get(1)) ? table : null;
    }

    private Table named(Node marker) {
        String name = marker.text(Tags.NAMED);
        Table table = name.equals(TableClasses.GAME_WIDE) ? scripts.state() : scripts.findNamed(name);
        if (table != null) {
            return table;
        }
        loading.warn(
                "missing-class",
                "the save has tables of the class " + Wording.quote(name)
                        + ", which the game no longer has; they keep their fields, and get it back when it returns");
        return scripts.tableClasses().addMissing(name, bridge.lua().newTable());
    }

    private static LuaString bytes(String hex) {
        return Strings.wrap(HexFormat.of().parseHex(hex));
    }
}
