package dev.tilewright.script.bind;

import dev.tilewright.lua.Lua;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.world.internal.data.JsonValues;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaBoolean;
import org.luaj.vm2.LuaNumber;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Copies a Lua value that is mere data into lists and sorted maps, and says where it is not. */
public final class LuaData {
    private static final int STEPS_PER_VALUE = 64;
    private static final int BYTES_PER_VALUE = 48;

    /** Numbers come before text. */
    private static final Comparator<Object> KEYS = (a, b) -> a instanceof Double x && b instanceof Double y
            ? Double.compare(x, y)
            : a instanceof String x && b instanceof String y ? x.compareTo(y) : a instanceof Double ? -1 : 1;

    private final @Nullable Lua payer;
    private final List<LuaValue> path = new ArrayList<>();
    private final String name;
    private final int most;
    private int count;
    private long letters;

    private LuaData(@Nullable Lua payer, String name, int most) {
        this.payer = payer;
        this.name = name;
        this.most = most;
    }

    /**
     * Null, a Boolean, a Double, a String, a List, or a Map whose keys are Double or String. Anything else, or more
     * than so many values, is an {@link IllegalArgumentException} that calls the value by the name. The running script
     * pays if the runtime is given.
     */
    public static @Nullable Object of(@Nullable Lua payer, LuaValue value, String name, int most) {
        return new LuaData(payer, name, most).copy(value);
    }

    private @Nullable Object copy(LuaValue value) {
        int length = value instanceof LuaString text ? text.m_length : 0;
        letters += length;
        if (++count > most || letters > JsonValues.LARGEST) {
            throw new IllegalArgumentException(name + " holds more than the limit of "
                    + (count > most ? most + " values" : JsonValues.LARGEST + " bytes of text"));
        }
        if (payer != null) {
            payer.charge(STEPS_PER_VALUE + (long) length);
            payer.checkRoomFor(letters + (long) count * BYTES_PER_VALUE);
        }
        if (value instanceof Table table && table.host == null) {
            return copyTable(table);
        } else if (value instanceof LuaNumber && Double.isFinite(value.todouble())) {
            return value.todouble();
        } else if (value instanceof LuaString bytes) {
            String text = Strings.text(bytes);
            if (text.indexOf('\uFFFD') >= 0 && !Strings.equal(Strings.of(text), bytes)) {
                throw notData("is not UTF-8 text");
            }
            return text;
        } else if (value instanceof LuaBoolean || value.isnil()) {
            return value.isnil() ? null : value.toboolean();
        }
        throw notData(
                "is " + LuaErrors.describe(value) + "; only numbers, text, true, false and tables of them are data");
    }

    private Object copyTable(Table table) {
        if (path.size() >= JsonValues.DEEPEST) {
            throw new IllegalArgumentException(
                    name + " holds itself, or is nested over " + JsonValues.DEEPEST + " deep");
        }
        TreeMap<Object, @Nullable Object> members = new TreeMap<>(KEYS);
        table.forEach((key, value) -> {
            if (!(key instanceof LuaString || key instanceof LuaNumber)) {
                throw notData("has " + LuaErrors.describe(key) + " as a key; a key must be text or a number");
            }
            path.add(key);
            members.put(key instanceof LuaString text ? Strings.text(text) : (Object) key.todouble(), copy(value));
            path.remove(path.size() - 1);
        });
        return isList(members) ? new ArrayList<>(members.values()) : members;
    }

    private static boolean isList(Map<Object, @Nullable Object> members) {
        double index = 0;
        for (Object key : members.keySet()) {
            if (!key.equals(++index)) {
                return false;
            }
        }
        return index > 0;
    }

    private IllegalArgumentException notData(String reason) {
        StringBuilder place = new StringBuilder(name);
        for (LuaValue key : path) {
            place.append(
                    key instanceof LuaString text ? "." + Strings.text(text) : "[" + LuaErrors.describe(key) + "]");
        }
        return new IllegalArgumentException(place + " " + reason);
    }
}
