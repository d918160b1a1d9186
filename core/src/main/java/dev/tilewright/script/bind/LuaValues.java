package dev.tilewright.script.bind;

import dev.tilewright.lua.NumberBoxing;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.problem.Location;
import dev.tilewright.world.internal.widget.ScriptValues;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaNumber;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Lua's tables and functions, for widgets. No script runs when a table is read. */
public final class LuaValues implements ScriptValues {
    private static final int LONGEST_REMEMBERED = 40_000;
    private static final int DEEPEST_CLASS = 8;

    private final Bridge bridge;

    /** Recent numbers, so that reading one which has not changed allocates nothing. */
    private final @Nullable Double[] numbers = new Double[1024];

    /** The same for texts, which the bridge remembers only if they are short. */
    private final @Nullable Text[] texts = new Text[256];

    private record Text(LuaString lua, String java) {}

    public LuaValues(Bridge bridge) {
        this.bridge = bridge;
    }

    @Override
    public @Nullable Object unwrap(@Nullable Object value) {
        return value instanceof LuaBacked held ? held.value() : value;
    }

    @Override
    public boolean isTable(@Nullable Object value) {
        return value instanceof Table;
    }

    @Override
    public boolean isFunction(@Nullable Object value) {
        return value instanceof LuaValue lua && lua.isfunction();
    }

    @Override
    public List<Object> keys(Object table) {
        return Tables.keys((Table) table).stream()
                .filter(key -> key instanceof LuaString || key instanceof LuaNumber)
                .map(key -> Objects.requireNonNull(toJava(key)))
                .toList();
    }

    /** An item may have its name from its class, so tables that are an __index count. */
    @Override
    public @Nullable Object field(Object table, String name) {
        LuaString key = bridge.name(name);
        LuaValue holder = (Table) table;
        for (int depth = 0; depth < DEEPEST_CLASS && holder instanceof Table own; depth++) {
            LuaValue value = own.read(NumberBoxing.refOf(key), 0);
            if (value == null || !value.isnil()) {
                return value == null ? boxed(own.numberRead()) : toJava(value);
            }
            holder = own.getmetatable() instanceof Table metatable ? metatable.rawget(LuaValue.INDEX) : LuaValue.NIL;
        }
        return null;
    }

    @Override
    public @Nullable Object item(Object table, int index) {
        LuaValue value = ((Table) table).readAt(index);
        return value == null ? boxed(((Table) table).numberRead()) : toJava(value);
    }

    @Override
    public int length(Object table) {
        return ((Table) table).rawlen();
    }

    @Override
    public void put(Object table, Object key, @Nullable Object value) {
        ((Table) table).rawset(key instanceof String name ? bridge.name(name) : bridge.toLua(key), bridge.toLua(value));
    }

    @Override
    public @Nullable Object call(Object function, boolean frozen, @Nullable Object[] arguments) {
        int count = arguments.length;
        while (count > 0 && arguments[count - 1] == null) {
            count--;
        }
        Varargs given = bridge.allToLua(Arrays.copyOf(arguments, count));
        ScriptRunner runner = bridge.runner();
        return toJava(frozen ? runner.callFrozen((LuaValue) function, given) : runner.call((LuaValue) function, given));
    }

    @Override
    public Location locationOf(Object function) {
        return LuaErrors.placeOf((LuaValue) function, LuaValue.NIL);
    }

    private @Nullable Object toJava(LuaValue value) {
        // A script that is running pays for a text, whether that is remembered or not.
        if (value instanceof LuaString string
                && string.m_length <= LONGEST_REMEMBERED
                && !bridge.lua().isRunning()) {
            int place = System.identityHashCode(string) & (texts.length - 1);
            Text known = texts[place];
            if (known == null || known.lua != string) {
                known = new Text(string, Strings.text(string));
                texts[place] = known;
            }
            return known.java;
        }
        return value instanceof Table table && table.host == null ? table : bridge.toJava(value);
    }

    private Double boxed(double number) {
        int place = (Double.hashCode(number) * 0x9e3779b9) >>> 22;
        Double known = numbers[place];
        if (known == null || Double.compare(known, number) != 0) {
            known = number;
            numbers[place] = known;
        }
        return known;
    }
}
