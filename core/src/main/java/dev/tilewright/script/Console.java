package dev.tilewright.script;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.script.bind.Bridge;
import dev.tilewright.script.bind.LuaErrors;
import dev.tilewright.script.bind.Tables;
import dev.tilewright.world.internal.types.Members;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Runs lines that a developer types, with an owner's globals. */
public final class Console {
    private static final String NAME = "console";
    private static final int MOST_ITEMS = 20;
    private static final int DEEPEST = 2;

    private final Owner owner;
    private final Bridge bridge;

    public Console(Owner owner) {
        this.owner = owner;
        bridge = owner.bridge();
    }

    /** Runs an expression or a statement, and shows its results. An error is thrown as {@link ProblemException}. */
    public String evaluate(String line) {
        Varargs results = bridge.runner().invoke(compile(line), LuaValue.NONE);
        StringJoiner shown = new StringJoiner(", ");
        for (int i = 1; i <= results.narg(); i++) {
            shown.add(show(results.arg(i), 0));
        }
        return shown.toString();
    }

    /** The value of an expression, as Java sees it. An error is thrown as {@link ProblemException}. */
    public @Nullable Object valueOf(String expression) {
        return bridge.toJava(bridge.runner().call(compile("return " + expression), LuaValue.NONE));
    }

    /** Does something while a global has another value. */
    public <T> T with(String global, Object value, Supplier<T> work) {
        LuaValue before = owner.globals().rawget(global);
        owner.globals().rawset(global, bridge.toLua(value));
        try {
            return work.get();
        } finally {
            owner.globals().rawset(global, before);
        }
    }

    /** The lines that complete the name at the end of this one, sorted. It runs no Lua and changes nothing. */
    public List<String> complete(String line) {
        int start = line.length();
        while (start > 0 && isPartOfPath(line.charAt(start - 1))) {
            start--;
        }
        String[] path = line.substring(start).split("[.:]", -1);
        String begun = path[path.length - 1];
        String before = line.substring(0, line.length() - begun.length());
        Map<String, Supplier<LuaValue>> members = membersOf(owner.globals(), false);
        for (int i = 0; i < path.length - 1; i++) {
            Supplier<LuaValue> next = members.get(path[i]);
            members = next != null && next.get() instanceof Table table
                    ? membersOf(table, i == path.length - 2 && before.endsWith(":"))
                    : Map.of();
        }
        return members.keySet().stream()
                .filter(name -> name.startsWith(begun) && !name.startsWith("__"))
                .map(before::concat)
                .toList();
    }

    /** A value in a line, with the first items of its tables. It runs no Lua. */
    public String show(LuaValue value) {
        return show(value, 0);
    }

    private LuaValue compile(String line) {
        Table globals = owner.globals();
        try {
            return owner.environment().load(("return " + line).getBytes(UTF_8), NAME, globals);
        } catch (LuaException notAnExpression) {
            try {
                return owner.environment().load(line.getBytes(UTF_8), NAME, globals);
            } catch (LuaException e) {
                throw new ProblemException(LuaErrors.problemOf(e, Location.of(NAME)));
            }
        }
    }

    private String show(LuaValue value, int depth) {
        if (!(value instanceof Table table) || table.host != null) {
            return LuaErrors.describe(value);
        }
        List<LuaValue> keys = Tables.keys(table);
        StringJoiner items = new StringJoiner(", ", "{ ", " }").setEmptyValue("{}");
        int most = depth == DEEPEST ? 0 : MOST_ITEMS;
        boolean list = Tables.isList(table);
        for (LuaValue key : keys.subList(0, Math.min(most, keys.size()))) {
            String name = key instanceof LuaString text ? Strings.text(text) : "[" + LuaErrors.describe(key) + "]";
            items.add((list ? "" : name + " = ") + show(table.rawget(key), depth + 1));
        }
        return (keys.size() > most ? items.add("…") : items).toString();
    }

    private Map<String, Supplier<LuaValue>> membersOf(Table table, boolean methodsOnly) {
        Map<String, Supplier<LuaValue>> members = new TreeMap<>();
        Object host = table.host;
        if (host != null && !methodsOnly) {
            Members exposed = Members.of(host.getClass());
            exposed.fields().keySet().forEach(name -> members.put(name, () -> peek(exposed, host, name)));
        }
        Set<Table> chain = Collections.newSetFromMap(new IdentityHashMap<>());
        for (LuaValue link = table; link instanceof Table holder && chain.add(holder); ) {
            for (String name : Tables.names(holder)) {
                if (methodsOnly ? holder.rawget(name).isfunction() : holder == table || host == null) {
                    members.putIfAbsent(name, () -> holder.rawget(name));
                }
            }
            link = holder.metatable == null ? NIL : holder.metatable.rawget(LuaValue.INDEX);
        }
        return members;
    }

    private LuaValue peek(Members exposed, Object host, String field) {
        try {
            return bridge.toLua(exposed.get(host, field));
        } catch (RuntimeException e) {
            return NIL;
        }
    }

    private static boolean isPartOfPath(char c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '.' || c == ':';
    }
}
