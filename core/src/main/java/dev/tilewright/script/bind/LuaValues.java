package dev.tilewright.script.bind;

import com.badlogic.gdx.utils.LongMap;
import dev.tilewright.lua.NumberBoxing;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.problem.Location;
import dev.tilewright.world.internal.widget.ScriptValues;
import java.util.Arrays;
import java.util.IdentityHashMap;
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
    private static final int MOST_BYTES = 1 << 20;
    private static final int BYTES_OF_ENTRY = 64;
    private static final int DEEPEST_CLASS = 8;

    private final Bridge bridge;

    /** Recent numbers, so that reading one which has not changed allocates nothing. */
    private final LongMap<Double> numbers = new LongMap<>();

    /** The same for texts, which the bridge remembers only if they are short. */
    private final IdentityHashMap<LuaString, String> texts = new IdentityHashMap<>();

    private long remembered;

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
            String known = texts.get(string);
            if (known == null) {
                remember(2L * string.m_length);
                known = Strings.text(string);
                texts.put(string, known);
            }
            return known;
        }
        return value instanceof Table table && table.host == null ? table : bridge.toJava(value);
    }

    private Double boxed(double number) {
        Double known = numbers.get(Double.doubleToLongBits(number));
        if (known == null) {
            remember(0);
            known = number;
            numbers.put(Double.doubleToLongBits(number), known);
        }
        return known;
    }

    private void remember(long bytes) {
        remembered += BYTES_OF_ENTRY + bytes;
        if (remembered > MOST_BYTES) {
            remembered = 0;
            numbers.clear();
            texts.clear();
        }
    }
}
