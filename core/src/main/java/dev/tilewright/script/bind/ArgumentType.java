package dev.tilewright.script.bind;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Table;
import dev.tilewright.lua.library.NumberText;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.internal.types.JavaValues;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Array;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaBoolean;
import org.luaj.vm2.LuaNumber;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** What one Java parameter or field takes from a script. */
final class ArgumentType {
    private static final long BYTES_OF_ITEM = 64;

    private final Bridge bridge;
    private final Type type;
    private final Class<?> raw;
    private final ValueKind kind;
    private final boolean nullable;
    private @Nullable ArgumentType element;

    ArgumentType(Bridge bridge, Type type, boolean nullable) {
        this.bridge = bridge;
        this.type = type;
        raw = JavaValues.classOf(type);
        kind = ValueKind.of(raw);
        this.nullable = nullable || kind == ValueKind.ANY;
    }

    static boolean isNullable(AnnotatedType type) {
        return type.isAnnotationPresent(Nullable.class);
    }

    /** Whether the value is of the right sort, which is what chooses among overloads. Converting it may still fail. */
    boolean suits(LuaValue value) {
        if (value.isnil()) {
            return nullable || raw == boolean.class;
        }
        return switch (kind) {
            case NUMBER, WHOLE -> value instanceof LuaNumber;
            case TRUTH -> value instanceof LuaBoolean;
            case TEXT, COLOR, CHOICE -> value instanceof LuaString;
            case LIST ->
                value instanceof Table table
                        && table.host == null
                        && (table.rawlen() > 0 || table.next(NIL).arg1().isnil());
            case MAP, RECORD -> value instanceof Table table && table.host == null;
            case FUNCTION -> value.isfunction() || (value instanceof Table table && raw.isInstance(table.host));
            case HOST -> value instanceof Table table && raw.isInstance(table.host);
            case ANY -> true;
        };
    }

    /** Whether it suits, or is text for a number or a number for text, as Lua's own functions allow. */
    boolean tolerates(LuaValue value) {
        return suits(value)
                || (kind == ValueKind.TEXT && value instanceof LuaNumber)
                || ((kind == ValueKind.NUMBER || kind == ValueKind.WHOLE) && !Double.isNaN(number(value)));
    }

    /** A misfit is thrown as IllegalArgumentException, in words that follow a name. A callback is handed the receiver. */
    @Nullable
    Object convert(LuaValue value, @Nullable Table receiver) {
        if (!tolerates(value)) {
            throw misfit(value);
        }
        if (value.isnil()) {
            return raw == boolean.class ? false : null;
        }
        return switch (kind) {
            case NUMBER ->
                raw == float.class || raw == Float.class ? (Object) (float) number(value) : (Object) number(value);
            case WHOLE -> whole(value);
            case TRUTH -> value.toboolean();
            case TEXT ->
                bridge.texts.toJava(
                        value instanceof LuaString text ? text : bridge.lua().tostring(value));
            case COLOR -> Color.parse(bridge.texts.toJava((LuaString) value)).orElseThrow(() -> misfit(value));
            case CHOICE -> shared(value);
            case RECORD -> record((Table) value);
            case LIST -> list((Table) value);
            case MAP -> map((Table) value);
            case FUNCTION -> value instanceof Table table ? table.host : LuaCallbacks.of(bridge, type, value, receiver);
            case HOST, ANY -> bridge.toJava(value);
        };
    }

    String words() {
        if (kind != ValueKind.HOST) {
            return kind.words;
        }
        String name = HostClass.nameOf(raw);
        return (name.matches("[aeiou].*") ? "an " : "a ") + name;
    }

    private IllegalArgumentException misfit(LuaValue value) {
        return new IllegalArgumentException("must be " + words() + ", but is " + LuaErrors.describe(value));
    }

    /** NaN for what neither is nor spells a number. */
    private static double number(LuaValue value) {
        if (value instanceof LuaString text) {
            return NumberText.parse(text.m_bytes, text.m_offset, text.m_length);
        }
        return value instanceof LuaNumber ? value.todouble() : Double.NaN;
    }

    private Object whole(LuaValue value) {
        double number = number(value);
        boolean wide = raw == long.class || raw == Long.class;
        if (number != (wide ? (long) number : (int) number)) {
            throw misfit(value);
        }
        return wide ? (Object) (long) number : (Object) (int) number;
    }

    /** Paths are long lists of points, for which the general way is ten times as slow. */
    private @Nullable Object record(Table table) {
        return raw == Point.class
                        && table.rawget(bridge.name("x")) instanceof LuaNumber x
                        && table.rawget(bridge.name("y")) instanceof LuaNumber y
                        && Double.isFinite(x.todouble() + y.todouble())
                ? new Point(x.todouble(), y.todouble())
                : shared(table);
    }

    private @Nullable Object shared(LuaValue value) {
        try {
            return JavaValues.toJava(bridge.toJava(value), type, "");
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(String.valueOf(e.getMessage()).strip(), e);
        }
    }

    private Object list(Table table) {
        bridge.lua().allocate(BYTES_OF_ITEM * table.rawlen());
        bridge.lua().charge(16L * table.rawlen());
        List<@Nullable Object> items = new ArrayList<>(table.rawlen());
        for (int i = 1; i <= table.rawlen(); i++) {
            items.add(part(table.rawget(i), "an item", LuaValue.valueOf(i)));
        }
        if (!raw.isArray()) {
            return raw == Set.class ? new LinkedHashSet<>(items) : items;
        }
        Object array = Array.newInstance(raw.getComponentType(), items.size());
        for (int i = 0; i < items.size(); i++) {
            Array.set(array, i, items.get(i));
        }
        return array;
    }

    private Object map(Table table) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        table.forEach((key, value) -> {
            if (!(key instanceof LuaString name)) {
                throw new IllegalArgumentException("must have names as its keys, but has " + LuaErrors.describe(key));
            }
            bridge.lua().allocate(BYTES_OF_ITEM);
            bridge.lua().charge(64);
            members.put(bridge.texts.toJava(name), part(value, "a field", key));
        });
        return members;
    }

    private @Nullable Object part(LuaValue value, String what, LuaValue key) {
        if (element == null) {
            Type[] arguments = type instanceof ParameterizedType generic
                    ? generic.getActualTypeArguments()
                    : new Type[] {raw.isArray() ? raw.getComponentType() : Object.class};
            element = new ArgumentType(bridge, arguments[arguments.length - 1], false);
        }
        try {
            return element.convert(value, null);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "has " + what + " " + LuaErrors.describe(key) + " that " + e.getMessage(), e);
        }
    }
}
